Needs["Primitiva`Internal`"]

(* A rational function over the square root of a cubic or a quartic, in any factored form. A curve is the list
   {r, y, factors, k} of EllipticCurveParts. Each rule splits off the algebraic part, and hands the rest to a Legendre form. *)

(* elliptic-even-quartic: Reduce in x^2, and write what is left with Legendre's integrals.
   Example: x^2/Sqrt[a + b*x^2 + c*x^4]
   Example: Sqrt[1 + x^2]/Sqrt[4 - x^2]
   Example: 1/((3 + x^2)*Sqrt[1 + x^2]*Sqrt[2 + x^2])
   Example: 1/((3 + x^2)*Sqrt[1 + x^2 + x^4])
   Example: (1 + x)/Sqrt[1 + x^2 + x^4] *)
Int[u_, x_Symbol] :=
  With[{curve = EllipticCurveParts[u, x]},
    With[{answer = EvenQuarticIntegral[curve, x]}, answer /; answer =!= False] /;
    ListQ[curve] && EvenCurveQ[curve, x]]

EvenCurveQ[curve_, x_] :=
  With[{square = Times @@ curve[[3]]}, Coefficient[square, x, 1] === 0 && Coefficient[square, x, 3] === 0]

EvenQuarticIntegral[{r_, y_, factors_, k_}, x_] :=
  Module[{even, square, parts, poles, pair},
    even = PartOfParity[r, 0, x];
    square = Subst[Collect[Times @@ factors, x], x, Sqrt[x]];
    pair = Map[Subst[PowerBase[#], x, Sqrt[x]] &, FactorsOf[y]];
    pair = Which[
      Length[pair] == 2 && LinearQ[pair, x], pair,
      Length[factors] == 1, {square},
      True, Map[PowerBase, FactorsOf[NonfreeFactors[Factor[square], x]]]];
    parts = ReducedOver[Subst[even, x, Sqrt[x]], Times @@ Map[#^(-1/2) &, Append[pair, x]], x];
    poles = SimplePoles[parts[[2]], x];
    If[ListQ[poles] && even =!= 0,
      Dist[1/(2*x*y), Subst[parts[[1]], x, x^2]] + If[even === r, 0, Int[PartOfParity[r, 1, x]/y, x]] +
        If[Length[pair] == 1,
          EvenQuarticForm[LinearAndPoles[poles, x], x, x^2, y, Map[k*# &, CoefficientList[square, x]]],
          FactoredQuarticForm[LinearAndPoles[poles, x], x, y, Simplify[k*Coefficient[square, x, 0]],
            EvenBranchPoint[pair[[1]], x], EvenBranchPoint[pair[[2]], x]]],
      False]]

EvenBranchPoint[f_, x_] := {RootOfLinear[f, x], Subst[f, x, x^2]/Coefficient[f, x, 0]}

(* The even (0) or odd (1) part of a rational function, in a form that shows its parity. *)
PartOfParity[r_, parity_, x_] :=
  If[Subst[r, x, -x] === (-1)^parity*r && RationalFunctionQ[Subst[r/x^parity, x, Sqrt[x]], x],
    r,
    With[{part = Together[(r + (-1)^parity*Subst[r, x, -x])/(2*x^parity)]},
      x^parity*Collect[Numerator[part], x]/Collect[Denominator[part], x]]]

(* odd-over-even-quartic: The integrand is odd, so in x^2 only the root of a quadratic is left.
   Example: 1/(Sqrt[1 + 2/x^2]*Sqrt[3 + x^2]) *)
Int[u_, x_Symbol] :=
  With[{curve = EllipticCurveParts[u, x]},
    With[{square = Collect[Times @@ curve[[3]], x], odd = PartOfParity[curve[[1]], 1, x]},
      Sqrt[square]/(2*curve[[2]])*Subst[Int[Subst[odd/(x*Sqrt[square]), x, Sqrt[x]], x], x, x^2]] /;
    ListQ[curve] && EvenCurveQ[curve, x] && PartOfParity[curve[[1]], 0, x] === 0]

(* elliptic-centre-quartic: Shift the variable so that the quartic is even.
   Example: 1/Sqrt[2 + 4*x + 6*x^2 + 4*x^3 + x^4] *)
Int[u_, x_Symbol] :=
  With[{curve = EllipticCurveParts[u, x]},
    Module[{square, centre, shifted},
      square = Collect[curve[[4]]*(Times @@ curve[[3]]), x];
      centre = Simplify[Coefficient[square, x, 3]/(4*Coefficient[square, x, 4])];
      shifted = Collect[Subst[square, x, x - centre], x];
      Sqrt[square]/curve[[2]]*Subst[Int[Together[Subst[curve[[1]], x, x - centre]]/Sqrt[shifted], x], x, x + centre] /;
      centre =!= 0] /;
    ListQ[curve] && SymmetricQuarticQ[CoefficientList[Times @@ curve[[3]], x]]]

SymmetricQuarticQ[{a_, b_, c_, d_, e_}] := EqQ[d^3 - 4*c*d*e + 8*b*e^2, 0]

(* elliptic-binomial-cubic: Reduce, and write what is left with Legendre's integrals, starting at the real root.
   Example: (1 + 2*x)/Sqrt[a + b*x^3]
   Example: 1/((3 + x)*Sqrt[1 + x^3])
   Example: 1/((2 - x)^2*Sqrt[1 + x^3]) *)
Int[u_, x_Symbol] :=
  With[{curve = EllipticCurveParts[u, x]},
    With[{answer = BinomialCubicIntegral[curve, CoefficientList[curve[[4]]*(Times @@ curve[[3]]), x], x]},
      answer /; answer =!= False] /;
    ListQ[curve] && Not[CubicPoleQ[u, x]]]

BinomialCubicIntegral[{r_, y_, factors_, k_}, {a_, 0, 0, b_}, x_] :=
  Module[{parts, poles},
    parts = ReducedOver[r, 1/y, x];
    poles = SimplePoles[parts[[2]], x];
    Dist[1/y, parts[[1]]] + BinomialCubicForm[LinearAndPoles[poles, x], x, y, a, CubeRootForPoles[b/a, poles[[2]]]] /;
    ListQ[poles]]

BinomialCubicIntegral[curve_, coefficients_, x_] := False

(* Three poles at once give a long answer where one Appell function serves. *)
CubicPoleQ[r_, x_] :=
  AnyTrue[FactorsOf[r], ILtQ[PowerExponent[#], 0] && SumQ[PowerBase[#]] && PolynomialQ[PowerBase[#], x^3] &]

(* elliptic-cubic: Reduce, and write what is left with Legendre's integrals in the root of a linear factor.
   Example: Sqrt[1 + x]/(Sqrt[2 - x]*Sqrt[3 + x])
   Example: Sqrt[a + b*x + c*x^2]/Sqrt[d + e*x]
   Example: 1/((2 + x)*Sqrt[1 + x]*Sqrt[1 + x^2])
   Example: Sqrt[1 + x]/(Sqrt[2 - x]*Sqrt[3 + x]*Sqrt[5 + x]) *)
Int[u_, x_Symbol] :=
  With[{curve = EllipticCurveParts[u, x]},
    With[{answer = LinearFactorIntegral[curve, False, x]}, answer /; answer =!= False] /;
    ListQ[curve] && LinearQ[curve[[3, 1]], x] && Exponent[Last[curve[[3]]], x] <= 2 && Not[CubicPoleQ[u, x]]]

LinearFactorIntegral[{r_, y_, factors_, k_}, start_, x_] :=
  Module[{parts, poles, linears, g, f},
    parts = ReducedOver[r, 1/y, x];
    poles = SimplePoles[parts[[2]], x];
    linears = Select[factors, LinearQ[#, x] &];
    g = If[EvenQ[Length[linears]], FarFactor[Without[linears, start], r/y], 1];
    f = If[start === False, StartingFactor[Without[linears, g], parts[[2]], x], start];
    If[ListQ[poles], Dist[1/y, parts[[1]]] + RatioForm[poles, Times @@ Map[SplitRoot[#, linears, x] &, FactorsOf[y]], k, f, g, Without[Without[factors, f], g], x], False]]

(* Where both factors of a quadratic are positive between its roots, its root is the product of theirs. *)
SplitRoot[Sqrt[q_], linears_, x_] :=
  With[{centre = -Coefficient[q, x, 1]/(2*Coefficient[q, x, 2])},
    With[{own = Select[linears, EqQ[Subst[q, x, RootOfLinear[#, x]], 0] &]},
      Sqrt[ValueAt[q, x, centre]]*(Times @@ Map[Sqrt[#/ValueAt[#, x, centre]] &, own]) /;
      Length[own] == 2 && GtQ[Subst[q, x, centre], 0]]] /;
  QuadraticQ[q, x]

SplitRoot[root_, linears_, x_] := root

(* The factor to send to infinity: the one with the lowest exponent in u, since the algebraic part has a pole there already. *)
FarFactor[linears_, u_] :=
  Fold[If[ExponentOfBase[u, #2] <= ExponentOfBase[u, #1], #2, #1] &, First[linears], Rest[linears]]

ExponentOfBase[u_, base_] := Total[Map[If[PowerBase[#] === base, PowerExponent[#], 0] &, FactorsOf[u]]]

(* elliptic-three-binomials: In x^2 there are four linears under the root; start at x^2 itself, whose root is x.
   Example: Sqrt[1 + x^2]/(Sqrt[2 + x^2]*Sqrt[3 + x^2]) *)
Int[u_, x_Symbol] :=
  With[{form = PowerForm[u, x]},
    With[{curve = EllipticCurveParts[form[[3]]*x^((form[[1]] - 1)/2)/2, x]},
      With[{answer = Subst[LinearFactorIntegral[curve, x, x], x, x^2]},
        (answer /. Map[# -> x^(2*PowerExponent[#]) &, Select[RadicalsIn[answer, x], PowerBase[#] === x^2 &]]) /; answer =!= False] /;
      ListQ[curve] && MemberQ[curve[[3]], x] && Exponent[Last[curve[[3]]], x] <= 2] /;
    ListQ[form] && form[[2]] === 2 && EvenQ[form[[1]]]]

(* elliptic-two-quadratics: Send the two points that divide both pairs of roots harmonically to 0 and infinity.
   Example: 1/(Sqrt[1 + x^2]*Sqrt[2 + x + x^2])
   Example: 1/Sqrt[1 + 4*x + 4*x^2 + 4*x^4] *)
Int[u_, x_Symbol] :=
  With[{curve = EllipticCurveParts[u, x]},
    With[{points = HarmonicPoints[Map[CoefficientList[#, x] &, curve[[3]]]]},
      Module[{p, q, t, back, root},
        p = points[[1]];
        q = points[[2]];
        t = (x - p)/(x - q);
        back = (q*x - p)/(x - 1);
        root = Times @@ Map[Sqrt[EvenInRatio[#, p, q, x]] &, curve[[3]]];
        (x - q)^2*Subst[root, x, t]/(Simplify[p - q]*curve[[2]])*Subst[Int[Together[Subst[curve[[1]], x, back]]/root, x], x, t]] /;
      ListQ[points]] /;
    ListQ[curve]]

HarmonicPoints[{{a_, b_, c_}, {d_, e_, f_}}] :=
  With[{root = Rt[(a*f - c*d)^2 - (b*f - c*e)*(a*e - b*d), 2]},
    {Simplify[(c*d - a*f + root)/(b*f - c*e)], Simplify[(c*d - a*f - root)/(b*f - c*e)]}]

HarmonicPoints[{{a_, b_, c_, d_, e_}}] := {Simplify[-4*a/b], 0} /; SymmetricQuarticQ[{e, d, c, b, a}]

(* f times a power of t - 1, at the x for which t = (x - p)/(x - q). It is written in x, and is even. *)
EvenInRatio[f_, p_, q_, x_] :=
  With[{ends = Simplify[Subst[f, x, p]] + Simplify[Subst[f, x, q]]*x^Exponent[f, x]},
    If[QuadraticQ[f, x], ends, ends + Simplify[Subst[D[D[f, x], x], x, q]*(p - q)^2/2 + 3*Subst[D[f, x], x, q]*(p - q) + 6*Subst[f, x, q]]*x^2]]
