"""The parser's feature templates, in the notation of `gfud.learning.features`.

They start from McDonald's (2006, 3.2, 5.2 and appendix B). A model file holds the templates that
it was trained with, so a change here leaves older models working.

A repeated template learns faster. Without that, a few trees would outvote a better guide.
"""

from gfud.parser.atoms import KINDS

PRUNER = """
h.tag d.tag @dist,rivals,clause,guide,NOUN,VERB,AUX,ADP,PUNCT
h.fine d.fine @dist; h.sign d.sign @dist,clause
h.tag d.sign @dist; h.lemma d.tag @dir; h.tag d.lemma @dir
h.tag h+1.tag d-1.tag d.tag @dir; h-1.tag h.tag d.tag d+1.tag @dir
h.tag h+1.sign d.tag @dist; h-1.sign h.tag d.tag @dist
h.tag d-1.sign d.tag @dist; h.tag d.tag d+1.sign @dist
h.tag d.tag d.marker @clause; h.tag h.marker d.tag @clause
h.tag d.tag d.before @dir; h.tag d.tag d.after @dir
h.tag h.before d.tag @dir; h.tag h.after d.tag @dir
@guide; @guide
"""

ARCS = f"""
h.tag d.tag @dir,dist,rivals,clause,{",".join(KINDS)}
h.fine d.fine @dir,dist,rivals,clause; h.sign d.sign @dir,dist,rivals,clause
h.tag d.sign @dir,dist,clause,comma,bracket,quote,finite; h.sign d.tag @dir,dist
h.tag @dist; d.tag @dist; h.word @dir,dist; d.word @dir,dist
h.word h.tag @dir; d.word d.tag @dir
h.word d.tag @dir,dist; h.tag d.word @dir,dist; h.word d.word @dir
h.lemma h.tag d.tag @dir,dist; h.tag d.lemma d.tag @dir,dist
h.lemma d.lemma @dir,dist; h.lemma h.tag d.lemma d.tag @dir
h.lemma d.sign @dir; h.sign d.lemma @dir; h.lemma d.fine @dir; h.fine d.lemma @dir
h.suffix h.tag d.tag @dir; h.tag d.suffix d.tag @dir; h.shape h.tag d.shape d.tag @dir,dist
h.tag h+1.tag d-1.tag d.tag @dir,dist; h-1.tag h.tag d-1.tag d.tag @dir,dist
h.tag h+1.tag d.tag d+1.tag @dir,dist; h-1.tag h.tag d.tag d+1.tag @dir,dist
h.tag h+1.tag d.tag @dir,dist; h-1.tag h.tag d.tag @dir,dist
h.tag d-1.tag d.tag @dir,dist; h.tag d.tag d+1.tag @dir,dist
h.tag h+1.sign d.tag @dir,dist; h-1.sign h.tag d.tag @dir,dist
h.tag d-1.sign d.tag @dir,dist; h.tag d.tag d+1.sign @dir,dist
h.tag h+1.sign d.sign @dir; h-1.sign h.tag d.sign @dir
h.tag d-1.sign d.sign @dir; h.tag d.sign d+1.sign @dir
h.tag d.tag d+1.tag d+2.tag @dir; h.tag d-2.tag d-1.tag d.tag @dir
h.tag h+1.tag h+2.tag d.tag @dir; h-2.tag h-1.tag h.tag d.tag @dir
h.tag d.tag d+1.word @dir; h.tag d-1.word d.tag @dir
h.tag h+1.word d.tag @dir; h-1.word h.tag d.tag @dir
h.tag d.tag d.marker @dir,dist,clause; h.tag h.marker d.tag @dir
h.lemma d.tag d.marker @dir; h.tag d.lemma d.marker @dir; h.tag h.marker d.tag d.marker @dir
h.tag d.tag d.before @dir,dist; h.tag d.tag d.after @dir,dist
h.tag h.before d.tag @dir; h.tag h.after d.tag @dir; h.tag h.before d.tag d.before @dir
h.morph d.morph @dir; h.morph d.tag @dir,dist; h.tag d.morph @dir,dist
h.tag h.* d.tag d.* @dir
h.tag d.tag @guide; d.guide @guide; h.tag d.tag d.guide @guide; h.guide d.guide @guide
@guide; @guide; d.tag @guide; d.tag @guide
"""

SIBLINGS = """
h.tag s.tag d.tag @dir,gap,guide; s.tag d.tag @dir,gap; h.fine s.fine d.fine @dir
s.sign d.sign @dir,gap; h.tag s.sign d.sign @dir; h.tag s.sign d.tag @dir; h.tag s.tag d.sign @dir
s.word d.tag @dir; s.tag d.word @dir; s.lemma d.lemma @dir
h.lemma s.tag d.tag @dir; h.tag s.lemma d.tag @dir; h.tag s.tag d.lemma @dir
h.sign s.tag @dir; h.lemma s.tag @dir; h.morph s.tag @dir
h.tag s.tag s.marker d.tag d.marker @dir; h.tag s.tag d.tag d.marker @dir
h.tag s.tag d-1.sign d.tag @dir; h.tag s.tag d.tag d+1.sign @dir
h.tag s.tag s+1.tag d.tag @dir; h.tag s-1.tag s.tag d.tag @dir
h.tag h+1.tag s.tag d.tag @dir; h-1.tag h.tag s.tag d.tag @dir
s.guide d.guide @guide
"""

GRANDPARENTS = """
g.tag h.tag d.tag @dirs; g.tag d.tag @dirs; g.fine h.fine d.fine @dirs
g.tag h.tag d.sign @dirs; g.fine h.fine d.sign @dirs; g.sign h.tag d.tag @dirs
g.lemma h.tag d.sign @dirs; g.tag h.lemma d.sign @dirs; g.lemma h.lemma d.sign @dirs
g.lemma h.tag d.tag @dirs; g.tag h.lemma d.tag @dirs; g.tag h.tag d.lemma @dirs
g.lemma d.lemma @dirs; g.morph h.morph d.tag @dirs; g.suffix h.suffix d.tag @dirs
g.tag g.marker h.tag d.sign @dirs; g.tag h.tag h.marker d.tag @dirs
g.tag g+1.tag h.tag d.tag @dirs; g-1.tag g.tag h.tag d.tag @dirs
g.tag h.tag d-1.tag d.tag @dirs; g.tag h.tag d.tag d+1.tag @dirs
"""

GRAND_SIBLINGS = """
g.tag h.tag s.tag d.tag @dirs; g.tag h.tag s.tag d.sign @dirs; g.tag h.fine s.tag @dirs
"""

JOINT_LABELS = """
d.tag @dir; d.word @dir; d.morph @dir; h.tag d.tag @dir,dist; h.fine d.fine @dir; h.sign d.sign @dir
h.lemma d.tag @dir; h.tag d.lemma @dir; h.tag d.tag d.marker @dir; h.lemma d.fine d.marker @dir
h.tag d.tag d.before @dir; h.tag d.tag d.after @dir; h.tag d-1.sign d.tag @dir
h.tag d.tag d+1.sign @dir; h.tag h.before d.tag @dir; h.tag d.tag @clause
d.guide @guide; d.guide @guide
"""

LABELS = """
d.word d.side; d.lemma d.tag; d.morph d.side; d.sign h.tag d.side; d.tag h.tag d.side
d.tag h.tag d.distance; d.fine h.fine d.side; d.morph h.tag d.side; d.fine h.morph d.side
h.lemma d.side; h.lemma d.fine d.side; h.lemma d.lemma; h.suffix d.tag d.side; d.suffix d.tag
d.lemma h.tag d.side; d.shape h.shape d.tag h.tag d.side
d-1.sign d.tag h.tag; d+1.sign d.tag h.tag; d+1.word d.tag
h-1.sign h.tag d.tag d.side; h+1.sign h.tag d.tag d.side
m.sign d.tag h.tag d.side; m.sign d.fine h.fine; m.sign h.lemma d.tag; m.sign d.lemma
m.tag d.tag h.tag d.side d.rank
d.brood d.tag d.side; d.brood d.tag h.tag d.side; h.brood d.tag h.tag d.side
d.signs d.tag h.tag; h.signs d.sign d.side; h.signs h.morph d.tag d.side
first.sign d.tag h.tag d.side; first.lemma d.tag; last.sign d.tag h.tag d.side
second.sign first.sign d.tag; opening-1.sign d.tag h.tag d.side; closing+1.sign d.tag h.tag d.side
l.sign d.tag h.tag d.side; r.sign d.tag h.tag d.side; l.lemma d.tag d.side
r.fine r.brood d.fine d.side; l.fine l.brood d.fine d.side; h.lemma d.rank d.tag d.side
g.tag h.tag d.tag d.side h.side; hm.sign h.tag d.sign d.side
d.guide d.agreed; d.guide d.agreed d.tag h.tag; d.guide; d.guide
"""
