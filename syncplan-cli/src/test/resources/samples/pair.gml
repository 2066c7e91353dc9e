graph [
  node [ id 10 label "u" ] node [ id 11 label "v" ] node [ id 12 label "q" ] node [ id 13 label "w" ]
  edge [ source 10 target 11 label "a" ] edge [ source 10 target 11 label "b" ]
  edge [ source 10 target 11 label "c" ] edge [ source 10 target 11 label "d" ]
  edge [ source 12 target 13 label "e" ]
]
