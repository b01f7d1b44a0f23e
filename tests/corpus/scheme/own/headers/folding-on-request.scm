; value: (ab Ab)
#!fold-case (DEFINE Low 'Ab) #!no-fold-case
(list low 'Ab)
