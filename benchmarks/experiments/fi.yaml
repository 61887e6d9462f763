format: 1
lang: Fin
train: $GFUD_DATA/ud/fi_pud-ud-test.conllu
test: $GFUD_DATA/ud/fi_tdt-ud-dev.conllu
real: [50, 200, 1000]
generated: [10000]
mix: [augment, stack, concatenate]
