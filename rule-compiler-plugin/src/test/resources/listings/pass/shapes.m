(* linear: Integrate both terms. The next rule is reachable, since this shape may not fit.
   Example: 2 + 3*x *)
Int[P_, x_Symbol] := With[{{b, a} = CoefficientList[P, x]}, a*x^2/2 + b*x] /; PolynomialQ[P, x]

(* polynomial: Integrate each term.
   Example: 1 + x + x^3 *)
Int[P_, x_Symbol] :=
  Sum[c*x^(k + 1)/(k + 1), {{c, k}, Table[{Coefficient[P, x, j], j}, {j, 0, Exponent[P, x]}]}] /; PolynomialQ[P, x]
