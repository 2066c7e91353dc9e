Creator "a test"
graph [
  directed 1
  node [ id 0 label "Zürich" graphics [ x 1.5 y -2 ] ]
  node [ id 1 label "say \"hi\"" ]
  node [ id 2 label "C:\" ]
  node [ id 3 label "R&amp;D &#233;" ]
  # a comment
  edge [ source 0 target 1 ]
  edge [ source 1 target 2 ]
  edge [ source 2 target 3 ]
  edge [ source 3 target 0 ]
]
rootcluster [
  vertex "3"
  cluster [ id 1 vertex "v0" cluster [ id 2 label "inner" vertex "2" ] ]
]
