"""A language's concrete rules, drafted from its grammar alone.

``configs/drafting/pairs.yaml`` says which trees to compare and what their difference means, and
``fields.yaml`` what the names of fields mean. The code here knows no function and no language.
"""
