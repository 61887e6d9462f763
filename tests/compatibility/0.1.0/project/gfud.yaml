format: 1
grammar: ../lexicon/Words.gf
lang: Eng
config: [../lexicon/WordsEng.labels]
cat: NP
probs: ../lexicon/Words.probs
jobs: 1
