Needs["Primitiva`Internal`"]

(* A rational function over the square root of a cubic or a quartic, in any factored form. A curve is the list
   {r, y, factors, k} of EllipticCurveParts. Each rule splits off the algebraic part, and hands the rest to a
   Legendre form. This file has the quartics that are even, at once or after a shift. *)

(* elliptic-even-quartic: Reduce in x^2, and write what is left with Legendre's integrals.
   Example: x^2/Sqrt[a + b*x^2 + c*x^4]
   Example: Sqrt[1 + x^2]/Sqrt[4 - x^2]
   Example: 1/((3 + x^2)*Sqrt[1 + x^2]*Sqrt[2 + x^2])
   Example: 1/((3 + x^2)*Sqrt[1 + x^2 + x^4])
   Example: (1 + x)/Sqrt[1 + x^2 + x^4] *)
Int[u_, x_Symbol] :=
  With[{{r, y, factors, k} = EllipticCurveParts[u, x]},
    With[{answer = EvenQuarticIntegral[{r, y, factors, k}, x]}, answer /; answer =!= False] /;
    EvenCurveQ[factors, x]] /;
  AlgebraicQ[u, x] && !RationalFunctionQ[u, x]

EvenCurveQ[factors_, x_] :=
  With[{square = Times @@ factors}, Coefficient[square, x, 1] === 0 && Coefficient[square, x, 3] === 0]

EvenQuarticIntegral[{r_, y_, factors_, k_}, x_] :=
  Module[{even, square, done, rest, poles, pair},
    even = PartOfParity[r, 0, x];
    square = Subst[Collect[Times @@ factors, x], x, Sqrt[x]];
    pair = Map[Subst[PowerBase[#], x, Sqrt[x]] &, FactorsOf[y]];
    pair = Which[
      Length[pair] == 2 && LinearQ[pair, x], pair,
      Length[factors] == 1, {square},
      True, Map[PowerBase, FactorsOf[NonfreeFactors[Factor[square], x]]]];
    {done, rest} = ReducedOver[Subst[even, x, Sqrt[x]], Times @@ Map[#^(-1/2) &, Append[pair, x]], x];
    poles = SimplePoles[rest, x];
    If[ListQ[poles] && even =!= 0,
      Dist[1/(2*x*y), Subst[done, x, x^2]] + If[even === r, 0, Int[PartOfParity[r, 1, x]/y, x]] +
        If[Length[pair] == 1,
          EvenQuarticForm[LinearAndPoles[poles, x], x, x^2, y, Map[k*# &, CoefficientList[square, x]]],
          With[{{f, g} = pair},
            FactoredQuarticForm[LinearAndPoles[poles, x], x, y, Simplify[k*Coefficient[square, x, 0]],
              EvenBranchPoint[f, x], EvenBranchPoint[g, x]]]],
      False]]

EvenBranchPoint[f_, x_] := {RootOfLinear[f, x], Subst[f, x, x^2]/Coefficient[f, x, 0]}

(* The even (0) or odd (1) part of a rational function, in a form that shows its parity. *)
PartOfParity[r_, parity_, x_] :=
  If[Subst[r, x, -x] === (-1)^parity*r && RationalFunctionQ[Subst[r/x^parity, x, Sqrt[x]], x],
    r,
    With[{part = Together[(r + (-1)^parity*Subst[r, x, -x])/(2*x^parity)]},
      x^parity*Collect[Numerator[part], x]/Collect[Denominator[part], x]]]

(* odd-over-even-quartic: The integrand is odd, so in x^2 only the root of a quadratic is left.
   Example: x/(Sqrt[1 + x + x^2]*Sqrt[1 - x + x^2]) *)
Int[u_, x_Symbol] :=
  With[{{r, y, factors, _} = EllipticCurveParts[u, x]},
    With[{square = Collect[Times @@ factors, x], odd = PartOfParity[r, 1, x]},
      Sqrt[square]/(2*y)*Subst[Int[Subst[odd/(x*Sqrt[square]), x, Sqrt[x]], x], x, x^2]] /;
    EvenCurveQ[factors, x] && PartOfParity[r, 0, x] === 0] /;
  AlgebraicQ[u, x] && !RationalFunctionQ[u, x]

(* elliptic-centre-quartic: Shift the variable so that the quartic is even.
   Example: 1/Sqrt[2 + 4*x + 6*x^2 + 4*x^3 + x^4] *)
Int[u_, x_Symbol] :=
  With[{{r, y, factors, k} = EllipticCurveParts[u, x]},
    Module[{square, centre, shifted},
      square = Collect[k*(Times @@ factors), x];
      centre = Simplify[Coefficient[square, x, 3]/(4*Coefficient[square, x, 4])];
      shifted = Collect[Subst[square, x, x - centre], x];
      Sqrt[square]/y*Subst[Int[Together[Subst[r, x, x - centre]]/Sqrt[shifted], x], x, x + centre] /;
      centre =!= 0] /;
    SymmetricQuarticQ[CoefficientList[Times @@ factors, x]]] /;
  AlgebraicQ[u, x] && !RationalFunctionQ[u, x]

SymmetricQuarticQ[{a_, b_, c_, d_, e_}] := EqQ[d^3 - 4*c*d*e + 8*b*e^2, 0]
