Needs["Primitiva`Internal`"]

(* Roots of sums that hold a root. *)

(* rationalise-inner-root: Take a variable in which the inner root and a power of x are rational; one root is left.
   Example: Sqrt[x^2 + Sqrt[1 + x^4]]/(1 + x^2)
   Example: Sqrt[x^2 + x*Sqrt[x + x^2]]/Sqrt[x + x^2]
   Example: 1/((1 + x^4)*Sqrt[x^2 + 3*Sqrt[1 + x^4]])
   Example: x^2/Sqrt[1 + Sqrt[1 - x^2]] *)
Int[u_, x_Symbol] :=
  Module[{{{Q, n}, {outer, _}, ___} = Radicands[u, x], z, ways, answers},
    z = UnusedSymbol[u];
    ways = If[FreeQ[outer, Q] || !PolynomialQ[Q, x], {}, Map[OverInnerRoot[u, {Q, n}, #, z, x] &, Uniformisers[Q, n, z, x]]];
    answers = Map[SumOfPieces[#, Q, x] &, Select[ways, ElementaryPiecesQ[#, x] &]];
    Fold[Smaller[#1, #2] &, First[answers], Rest[answers]] /; answers =!= {}] /;
  AlgebraicQ[u, x]

ElementaryPiecesQ[pieces_, x_] :=
  ListQ[pieces] &&
    AllTrue[pieces, Function[{{f, q, n, _, _, branches}},
      (branches <= 2 || ListQ[Pullback[f*q^(1/n), x]]) && IntegrableQ[f*q^(1/n), x]]]

SumOfPieces[pieces_, Q_, x_] :=
  Shorten[ReduceSquareRoot[Sum[IntAtRoot[f, q, n, v, y, x], {{f, q, n, v, y, _}, pieces}], Q, x], x]

(* The changes of variable {k, x^k in z, the n-th root of Q in z and x, z in x} that are known for Q. *)
Uniformisers[Q_, n_, z_, x_] :=
  With[{k = Stride[Q, x], degree = Exponent[Q, x]},
    Join[
      If[degree == k, BinomialUniformisers[Coefficient[Q, x, 0], Coefficient[Q, x, k], k, Q, n, z, x], {}],
      If[n == 2 && EvenQ[degree] && IntegerQ[2*k/degree],
        ConicUniformisers[Table[Coefficient[Q, x, j*degree/2], {j, 0, 2}], degree/2, Q, z, x], {}]]]

(* For a + b*x^k: the root itself, and its quotient by the power of x that grows as fast. *)
BinomialUniformisers[a_, b_, k_, Q_, n_, z_, x_] :=
  Join[{{k, (z^n - a)/b, z, Q^(1/n)}},
    If[IntegerQ[k/n] && NeQ[a, 0], {{k, a/(z^n - b), z*x^(k/n), Q^(1/n)/x^(k/n)}}, {}]]

(* For a + b*x^k + c*x^(2*k): the slope of the line through the origin if that lies on the conic, and else Euler's. *)
ConicUniformisers[{a_, b_, c_}, k_, Q_, z_, x_] :=
  Which[
    EqQ[b^2, 4*a*c], {},
    a === 0, {{k, b/(z^2 - c), z*x^k, Sqrt[Q]/x^k}},
    NegQ[c] && PosQ[a], With[{e = Rt[a, 2]}, {{k, (2*e*z + b)/(z^2 - c), z*x^k - e, (e + Sqrt[Q])/x^k}}],
    True, Table[{k, (z^2 - a)/(b + 2*e*z), z - e*x^k, e*x^k + Sqrt[Q]}, {e, {Rt[c, 2], -Rt[c, 2]}}]]
