(* Proper fractions over one polynomial that need no factoring: a logarithmic derivative, and a quadratic. *)

Needs["Primitiva`Internal`"]

(* reciprocal-of-square-sum: The reciprocal of a sum of squares gives an arctangent.
   Example: 1/(a + b*x^2)
   Example: 1/(-3 - 2*x^2) *)
Int[1/(a_ + b_.*x_^2), x_Symbol] :=
  With[{s = LookSign[a]},
    With[{r = Rt[s*a, 2], t = Rt[s*b, 2]}, s*ArcTan[t*x/r]/(r*t)]] /;
  FreeQ[{a, b}, x] && LookSign[a] == LookSign[b] && NeQ[a, 0] && NeQ[b, 0]

(* reciprocal-of-square-difference: The reciprocal of a difference of squares gives a hyperbolic arctangent.
   Example: 1/(a - b*x^2)
   Example: 1/(x^2 - 4) *)
Int[1/(a_ + b_.*x_^2), x_Symbol] :=
  With[{s = LookSign[a]},
    With[{r = Rt[s*a, 2], t = Rt[-s*b, 2]}, s*ArcTanh[t*x/r]/(r*t)]] /;
  FreeQ[{a, b}, x] && NeQ[a, 0] && NeQ[b, 0]

(* The sign that u seems to have. *)
LookSign[u_] := If[NegQ[u], -1, 1]

(* logarithmic-derivative-of-polynomial: The numerator is a multiple of the derivative of the denominator.
   Example: (b + 2*c*x)/(a + b*x + c*x^2)
   Example: (1 + x^2)/(1 + 3*x + x^3) *)
Int[P_/Q_Plus, x_Symbol] :=
  With[{n = Exponent[Q, x]},
    With[{k = Simplify[Coefficient[P, x, n - 1]/(n*Coefficient[Q, x, n])]},
      k*Log[Q] /; EqQ[P, k*D[Q, x]] && CancelledForm[P/Q, x] === False]] /;
  PolynomialQ[Q, x] && PolynomialQ[P, x] && Exponent[P, x] == Exponent[Q, x] - 1

(* reciprocal-of-quadratic: Complete the square in a quadratic that does not factor.
   Example: 1/(a + b*x + c*x^2)
   Example: 1/(1 + x + x^2) *)
Int[1/Q_Plus, x_Symbol] :=
  With[{{c, b, a} = CoefficientList[Q, x]},
    With[{d = Simplify[b^2 - 4*a*c]},
      With[{r = Rt[LookSign[d]*d, 2]},
        With[{v = Simplify[(b + 2*a*x)/r]}, If[NegQ[d], 2*ArcTan[v]/r, -2*ArcTanh[v]/r]]] /;
      NeQ[d, 0]]] /;
  QuadraticQ[Q, x] && !SplitsQ[Q, x]

(* linear-over-quadratic: Split off the multiple of the denominator's derivative, which gives a logarithm.
   Example: (d + e*x)/(a + b*x + c*x^2)
   Example: x/(2 - x + x^2) *)
Int[P_/Q_Plus, x_Symbol] :=
  With[{{e, d} = CoefficientList[P, x], {_, b, a} = CoefficientList[Q, x]},
    d*Log[Q]/(2*a) + Simplify[e - d*b/(2*a)]*Int[1/Q, x]] /;
  QuadraticQ[Q, x] && LinearQ[P, x] && !SplitsQ[Q, x]
