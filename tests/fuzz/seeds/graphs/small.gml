graph [
  directed 1
  node [ id 1 label "Genève &amp; co" size 2.5 graphics [ x 1 y 2 ] ]
  node [ id 2 label "b" size 3 graphics [ x 3 y 4 ] ]
  edge [ source 1 target 2 ]
]
