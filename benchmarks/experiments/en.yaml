format: 1
lang: Eng
train: $GFUD_DATA/ud/en_ewt-ud-train.conllu
test: $GFUD_DATA/ud/en_ewt-ud-dev.conllu
real: [50, 200, 1000]
generated: [10000]
mix: [augment, stack, concatenate]
