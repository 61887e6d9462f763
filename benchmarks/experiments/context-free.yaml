# The thesis's model in place of the conditional one
format: 1
lang: Eng
probs: ../../grammars/Gfud.probs
test: $GFUD_DATA/ud/en_ewt-ud-dev.conllu
generated: [2000]
