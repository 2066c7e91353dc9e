graph
[
  node [ id 1 gid 9 LabelGraphics [ text "first" ] ]
  node [ id 2 ]
  edge [ source 1 target 2 ]
  edge [ source 2 target 9 ]
  edge [ source 9 target 1 ]
  node [ id 9 isGroup 1 label "group" ]
]
