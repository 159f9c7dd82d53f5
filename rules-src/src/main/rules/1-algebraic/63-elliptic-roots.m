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
    pair = If[Length[factors] == 1, {square}, Map[PowerBase, FactorsOf[NonfreeFactors[Factor[square], x]]]];
    parts = ReducedOver[Subst[even, x, Sqrt[x]], Times @@ Map[#^(-1/2) &, Append[pair, x]], x];
    poles = SimplePoles[parts[[2]], x];
    If[ListQ[poles],
      Dist[1/(2*x*y), Subst[parts[[1]], x, x^2]] + If[even === r, 0, Int[PartOfParity[r, 1, x]/y, x]] +
        If[Length[pair] == 1,
          EvenQuarticForm[LinearAndPoles[poles, x], x, x^2, y, Map[k*# &, CoefficientList[square, x]]],
          FactoredQuarticForm[LinearAndPoles[poles, x], x, y, k*Coefficient[square, x, 0],
            EvenBranchPoint[pair[[1]], x], EvenBranchPoint[pair[[2]], x]]],
      False]]

EvenBranchPoint[f_, x_] := {RootOfLinear[f, x], Subst[f, x, x^2]/Coefficient[f, x, 0]}

(* The even (0) or odd (1) part of a rational function, in a form that shows its parity. *)
PartOfParity[r_, parity_, x_] :=
  If[Subst[r, x, -x] === (-1)^parity*r && RationalFunctionQ[Subst[r/x^parity, x, Sqrt[x]], x],
    r,
    With[{part = Together[(r + (-1)^parity*Subst[r, x, -x])/(2*x^parity)]},
      x^parity*Collect[Numerator[part], x]/Collect[Denominator[part], x]]]

(* elliptic-binomial-cubic: Reduce, and write what is left with Legendre's integrals, starting at the real root.
   Example: (1 + 2*x)/Sqrt[a + b*x^3]
   Example: 1/((3 + x)*Sqrt[1 + x^3])
   Example: 1/((2 - x)*Sqrt[1 + x^3]) *)
Int[u_.*(a_ + b_.*x_^3)^p_, x_Symbol] :=
  Module[{y, parts, poles},
    y = Sqrt[a + b*x^3];
    parts = ReducedOver[u*(a + b*x^3)^(p + 1/2), 1/y, x];
    poles = SimplePoles[parts[[2]], x];
    Dist[1/y, parts[[1]]] + BinomialCubicForm[LinearAndPoles[poles, x], x, y, a, CubeRootForPoles[b/a, poles[[2]]]] /; ListQ[poles]] /;
  FreeQ[{a, b}, x] && HalfIntegerQ[p] && RationalFunctionQ[u, x] && Not[CubicPoleQ[u, x]]

(* Three poles at once give a long answer where one Appell function serves. *)
CubicPoleQ[r_, x_] :=
  AnyTrue[FactorsOf[r], LtQ[PowerExponent[#], 0] && SumQ[PowerBase[#]] && PolynomialQ[PowerBase[#], x^3] &]

(* elliptic-cubic: Reduce, and write what is left with Legendre's integrals in the root of a linear factor.
   Example: Sqrt[1 + x]/(Sqrt[2 - x]*Sqrt[3 + x])
   Example: Sqrt[a + b*x + c*x^2]/Sqrt[d + e*x]
   Example: 1/((2 + x)*Sqrt[1 + x]*Sqrt[1 + x^2])
   Example: Sqrt[1 + x]/(Sqrt[2 - x]*Sqrt[3 + x]*Sqrt[5 + x]) *)
Int[u_, x_Symbol] :=
  With[{curve = EllipticCurveParts[u, x]},
    With[{answer = LinearFactorIntegral[curve, x]}, answer /; answer =!= False] /;
    ListQ[curve] && LinearQ[curve[[3, 1]], x] && Exponent[Last[curve[[3]]], x] <= 2 && Not[CubicPoleQ[u, x]]]

LinearFactorIntegral[{r_, y_, factors_, k_}, x_] :=
  Module[{parts, poles, linears, g, f},
    parts = ReducedOver[r, 1/y, x];
    poles = SimplePoles[parts[[2]], x];
    linears = Select[factors, LinearQ[#, x] &];
    g = If[EvenQ[Length[linears]], Last[linears], 1];
    f = StartingFactor[Without[linears, g], x];
    If[ListQ[poles], Dist[1/y, parts[[1]]] + RatioForm[poles, y, k, f, g, Without[Without[factors, f], g], x], False]]

(* elliptic-centre-quartic: Shift the variable so that the quartic is even.
   Example: 1/Sqrt[2 + 4*x + 6*x^2 + 4*x^3 + x^4] *)
Int[u_, x_Symbol] :=
  With[{curve = EllipticCurveParts[u, x]},
    Module[{square, centre, shifted},
      square = Collect[curve[[4]]*(Times @@ curve[[3]]), x];
      centre = Simplify[Coefficient[square, x, 3]/(4*Coefficient[square, x, 4])];
      shifted = Collect[Subst[square, x, x - centre], x];
      Sqrt[square]/curve[[2]]*Subst[Int[Together[Subst[curve[[1]], x, x - centre]]/Sqrt[shifted], x], x, x + centre] /;
      centre =!= 0 && EqQ[Coefficient[shifted, x, 1], 0]] /;
    ListQ[curve]]

(* centre-quadratic: Shift the variable so that the quadratic under the root is a binomial.
   Example: (1 + x + x^2)^(1/4)
   Example: x/(2 + 2*x + x^2)^(1/3) *)
Int[u_.*(a_. + b_.*x_ + c_.*x_^2)^p_, x_Symbol] :=
  With[{shifted = Times @@ Map[Collect[Subst[PowerBase[#], x, x - b/(2*c)], x]^PowerExponent[#] &, FactorsOf[u]]},
    Subst[Int[shifted*(Simplify[a - b^2/(4*c)] + c*x^2)^p, x], x, x + b/(2*c)] /;
    RationalFunctionQ[u, x] || ListQ[BetaParts[shifted*(1 + x^2)^p, x]]] /;
  FreeQ[{a, b, c}, x] && RationalQ[p] && MemberQ[{3, 4, 6}, Denominator[p]] && AlgebraicQ[u, x]
