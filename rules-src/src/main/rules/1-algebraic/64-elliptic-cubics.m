Needs["Primitiva`Internal`"]

(* Curves with a linear factor, or with a root that gives one. See 63-even-quartics.m for what a curve is. *)

(* elliptic-binomial-cubic: Reduce, and write what is left with Legendre's integrals, starting at the real root.
   Example: (1 + 2*x)/Sqrt[a + b*x^3]
   Example: 1/((3 + x)*Sqrt[1 + x^3])
   Example: 1/((2 - x)^2*Sqrt[1 + x^3]) *)
Int[u_, x_Symbol] :=
  With[{{r, y, factors, k} = EllipticCurveParts[u, x]},
    With[{answer = BinomialCubicIntegral[r, y, CoefficientList[k*(Times @@ factors), x], x]},
      answer /; answer =!= False] /;
    Not[CubicPoleQ[u, x]]] /;
  AlgebraicQ[u, x] && !RationalFunctionQ[u, x]

BinomialCubicIntegral[r_, y_, {a_, 0, 0, b_}, x_] :=
  Module[{{done, rest} = ReducedOver[r, 1/y, x], p, poles},
    {p, poles} = SimplePoles[rest, x];
    Dist[1/y, done] + BinomialCubicForm[LinearAndPoles[{p, poles}, x], x, y, a, CubeRootForPoles[b/a, poles]]]

BinomialCubicIntegral[r_, y_, coefficients_, x_] := False

(* Three poles at once give a long answer where one Appell function serves. *)
CubicPoleQ[r_, x_] :=
  AnyTrue[FactorsOf[r], ILtQ[PowerExponent[#], 0] && SumQ[PowerBase[#]] && PolynomialQ[PowerBase[#], x^3] &]

(* elliptic-cubic: Reduce, and write what is left with Legendre's integrals in the root of a linear factor.
   Example: Sqrt[1 + x]/(Sqrt[2 - x]*Sqrt[3 + x])
   Example: Sqrt[a + b*x + c*x^2]/Sqrt[d + e*x]
   Example: 1/((2 + x)*Sqrt[1 + x]*Sqrt[1 + x^2])
   Example: Sqrt[1 + x]/(Sqrt[2 - x]*Sqrt[3 + x]*Sqrt[5 + x]) *)
Int[u_, x_Symbol] :=
  With[{{r, y, factors, k} = EllipticCurveParts[u, x]},
    With[{answer = LinearFactorIntegral[{r, y, factors, k}, False, x]}, answer /; answer =!= False] /;
    AnyTrue[factors, LinearQ[#, x] &] && AllTrue[factors, Exponent[#, x] <= 2 &] && Not[CubicPoleQ[u, x]]] /;
  AlgebraicQ[u, x] && !RationalFunctionQ[u, x]

(* start is the factor whose root is the new variable, or False to have it chosen. *)
LinearFactorIntegral[{r_, y_, factors_, k_}, start_, x_] :=
  Module[{{done, rest} = ReducedOver[r, 1/y, x], poles, linears, g, f, split},
    poles = SimplePoles[rest, x];
    linears = Select[factors, LinearQ[#, x] &];
    g = If[EvenQ[Length[linears]], FarFactor[Without[linears, start], r/y], 1];
    f = If[start === False, StartingFactor[Without[linears, g], rest, x], start];
    split = Times @@ Map[SplitRoot[#, linears, x] &, FactorsOf[y]];
    If[ListQ[poles], Dist[1/y, done] + RatioForm[poles, split, k, f, g, Without[Without[factors, f], g], x], False]]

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
  With[{{m, n, f} = PowerForm[u, x]},
    With[{{r, y, factors, k} = EllipticCurveParts[f*x^((m - 1)/2)/2, x]},
      With[{answer = Subst[LinearFactorIntegral[{r, y, factors, k}, x, x], x, x^2]},
        WithRoot[answer, x^2, 2, x, x] /; answer =!= False] /;
      MemberQ[factors, x] && AllTrue[factors, Exponent[#, x] <= 2 &]] /;
    n === 2 && EvenQ[m]] /;
  AlgebraicQ[u, x]

(* elliptic-irreducible-cubic: Reduce, and write what is left with Legendre's integrals, starting at a root by Cardano's formula.
   Example: x/Sqrt[1 + x + x^3]
   Example: 1/((2 + x)*Sqrt[1 - 3*x + x^3])
   Example: 1/Sqrt[4*x^3 - g*x - h] *)
Int[u_, x_Symbol] :=
  With[{{r, y, {cubic}, k} = EllipticCurveParts[u, x]},
    Module[{{a, b, c, d} = CoefficientList[k*cubic, x], {done, rest} = ReducedOver[r, 1/y, x], root, sign, poles, t},
      root = UnknownRoot[{a, b, c, d}];
      sign = If[NegQ[d], -1, 1];
      t = sign*(x - root);
      poles = SimplePoles[rest, x];
      Dist[1/y, done] + (HalfAngleForm[MoveToRatio[poles, t, 1, x], Sqrt[t], t, sign*y/(2*Sqrt[t]),
        {sign*(b + 2*c*root + 3*d*root^2)/4, (c + 3*d*root)/4, sign*d/4}] /.
          UnknownRoot[_] :> RootOfCubic[{a, b, c, d}]) /;
      ListQ[poles]] /;
    Exponent[cubic, x] == 3 && Not[CubicPoleQ[u, x]]] /;
  AlgebraicQ[u, x] && !RationalFunctionQ[u, x]

(* This never applies, so the call stays and stands for the root while coefficients are simplified. *)
UnknownRoot[{}] := 0

(* The largest real root, where the coefficients are real numbers. *)
RootOfCubic[{d_, c_, b_, a_}] :=
  Module[{p, q, discriminant, w},
    p = Simplify[c/(3*a) - b^2/(9*a^2)];
    q = Simplify[b*c/(6*a^2) - d/(2*a) - b^3/(27*a^3)];
    discriminant = Simplify[q^2 + p^3];
    w = Which[
      EqQ[p, 0], Rt[2*q, 3],
      LtQ[q, 0], -(Sqrt[discriminant] - q)^(1/3),
      True, (q + Sqrt[discriminant])^(1/3)];
    If[LtQ[discriminant, 0], 2*Sqrt[-p]*Cos[ArcCos[q/(-p)^(3/2)]/3], w - p/w] - b/(3*a)]

(* elliptic-linear-times-cubic: Substitute the reciprocal of the linear factor, which leaves the root of a cubic.
   Example: 1/Sqrt[(1 + x)*(1 + x + x^3)] *)
Int[u_, x_Symbol] :=
  With[{{r, y, {f, cubic}, _} = EllipticCurveParts[u, x]},
    Module[{back, root},
      back = (1/x - Coefficient[f, x, 0])/Coefficient[f, x, 1];
      root = Sqrt[Collect[x^3*Subst[cubic, x, back], x]];
      -f^2*Subst[root, x, 1/f]/(Coefficient[f, x, 1]*y)*Subst[Int[Together[Subst[r, x, back]]/root, x], x, 1/f]] /;
    Exponent[cubic, x] == 3 && Not[CubicPoleQ[u, x]]] /;
  AlgebraicQ[u, x] && !RationalFunctionQ[u, x]
