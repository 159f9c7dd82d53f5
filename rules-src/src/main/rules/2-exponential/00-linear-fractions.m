Needs["Primitiva`Internal`"]

(* Partial fractions over the roots of the denominator, which every table of Ei, Log and PolyLog integrals needs. *)

(* The factors of u that are algebraic in x. *)
AlgebraicFactorsOf[u_, x_] := Times@@Select[FactorsOf[u], AlgebraicQ[#, x] &]

(* Where the linear term l vanishes. *)
ZeroOfLinear[l_, x_] := -(l /. x -> 0)/D[l, x]

(* The value of u where the linear term l vanishes. *)
ValueAtZeroOf[u_, l_, x_] := Simplify[u /. x -> ZeroOfLinear[l, x]]

(* The partial fractions of u, with linear denominators as far as radicals reach them. *)
LinearFractions[u_, x_] := Total[Map[FractionOverRoots[#, x] &, TermList[Apart[u, x]]]]

FractionOverRoots[u_.*v_Plus^k_Integer, x_] :=
  With[{factors = LinearFactorsOf[CoefficientList[v, x], x]},
    Total[Map[PrincipalPartAt[#, u, v, -k, factors, x] &, factors]] /; Length[factors] > 1] /;
  k < 0 && PolynomialQ[v, x] && Exponent[v, x] > 1

FractionOverRoots[u_, x_] := u

(* The terms of u/v^k that have a pole where l vanishes, which is one of the distinct linear factors of v. *)
PrincipalPartAt[l_, u_, v_, 1, factors_, x_] := ValueAtZeroOf[D[l, x]*u/D[v, x], l, x]/l

PrincipalPartAt[l_, u_, v_, k_, factors_, x_] :=
  Module[{h, part = 0},
    h = u*(l*(Times@@Map[D[#, x]/# &, factors])/Last[CoefficientList[v, x]])^k;
    Do[part = part + ValueAtZeroOf[h, l, x]*l^(j - k); h = D[h, x]/((j + 1)*D[l, x]), {j, 0, k - 1}];
    part]

(* Linear factors of an irreducible polynomial with these coefficients, up to a constant; {} if none are in sight. *)
LinearFactorsOf[{a_, 0, c_}, x_] :=
  Which[
    NegQ[a] && NegQ[c], LinearFactorsOf[{-a, 0, -c}, x],
    NegQ[c] || a === 1, With[{r = Rt[a, 2], s = Rt[-c, 2]}, {r - s*x, r + s*x}],
    True, With[{r = Rt[-a, 2], s = Rt[c, 2]}, {r - s*x, r + s*x}]]

LinearFactorsOf[{a_, b_, c_}, x_] := With[{q = Rt[b^2 - 4*a*c, 2]}, {b - q + 2*c*x, b + q + 2*c*x}]

LinearFactorsOf[{a_, 0, b_, 0, c_}, x_] :=
  With[{q = Rt[b^2 - 4*a*c, 2]}, Join[LinearFactorsOf[{b - q, 0, 2*c}, x], LinearFactorsOf[{b + q, 0, 2*c}, x]]] /;
  b =!= 0

LinearFactorsOf[{a_, 0, 0, 0, c_}, x_] :=
  With[{r = Rt[If[NegQ[c], a, -a], 4], s = Rt[If[NegQ[c], -c, c], 4]},
    {r - s*x, r + s*x, Sqrt[-r^2] - s*x, Sqrt[-r^2] + s*x}]

LinearFactorsOf[list_, x_] :=
  With[{n = Length[list] - 1},
    If[Length[Select[list, # =!= 0 &]] == 2,
      With[{r = Rt[First[list], n], s = Rt[If[NegQ[Last[list]], -1, 1]*Last[list], n]},
        Table[r - (-1)^((2*j + If[NegQ[Last[list]], 0, 1])/n)*s*x, {j, 0, n - 1}]],
      {}]]

(* The integral of u*f/v as a sum over the roots of v, if f/v is a proper fraction, v is irreducible of degree 3 or more,
   and u has no singularity there because it is built on linear and quadratic terms; or else False. *)
SumOverPoles[f_, u_, v_, x_] :=
  With[{k = UnusedSymbol[f*u/v]},
    With[{w = IntHide[u/(x - k), x]},
      RootSum[Subst[v, x, #] &, Subst[f/D[v, x], x, #]*Subst[w, k, #] &] /; FreeQ[w, Int] && FreeQ[w, RootSum]]] /;
  PolynomialQ[f, x] && PolynomialQ[v, x] && Exponent[v, x] > Max[2, Exponent[f, x]] &&
    SumQ[NonfreeFactors[Factor[v], x]]

SumOverPoles[f_, u_, v_, x_] := False

(* The sum of u times each term of v, with constant factors outside the integrals. *)
IntegralOfEach[u_, v_, x_] := Total[Map[FreeFactors[#, x]*Int[u*NonfreeFactors[#, x], x] &, TermList[v]]]
