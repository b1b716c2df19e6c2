"""IS 456:2000, plain and reinforced concrete, with Amendments 1 to 6. Units are N and mm.

Formulas that serve both methods are written in the symbols and clauses of limit state;
`WorkingStress` says how Annex B writes them.
"""

from calculators.core.standard import Standard

IS456 = Standard("IS 456:2000")
