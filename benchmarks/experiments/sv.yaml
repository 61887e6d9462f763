format: 1
lang: Swe
train: $GFUD_DATA/ud/sv_pud-ud-test.conllu
test: $GFUD_DATA/ud/sv_talbanken-ud-dev.conllu
real: [50, 200, 1000]
generated: [10000]
mix: [augment, stack, concatenate]
