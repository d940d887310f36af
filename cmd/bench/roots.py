"""Prints the real roots of each polynomial in input.txt, one list a line."""
import sys

from sympy import Poly, Symbol, sympify

sys.setrecursionlimit(100000)
if hasattr(sys, "set_int_max_str_digits"):
    sys.set_int_max_str_digits(0)
for line in open("input.txt"):
    p = Poly(sympify(line), Symbol("x"))
    print([root.evalf(PARAMETER) for root in p.real_roots(radicals=False)])
