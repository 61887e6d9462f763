# A parser that sees words, as a user with 100 real sentences would train it
format: 1
lang: Eng
train: $GFUD_DATA/ud/en_ewt-ud-train.conllu
test: $GFUD_DATA/ud/en_ewt-ud-dev.conllu
real: [100]
generated: [2000]
mix: [stack]
delex: false
