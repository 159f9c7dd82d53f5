Needs["Primitiva`Internal`"]

(* Whether u is built from powers of x, and exponentials and waves of linear terms, by sums, products and whole powers. *)
ExponentialKindQ[u_, x_] :=
  Which[
    FreeQ[u, x] || u === x, True,
    SumQ[u] || ProductQ[u], AllTrue[u, ExponentialKindQ[#, x] &],
    PowerQ[u] && PowerBase[u] === E, LinearQ[PowerExponent[u], x],
    PowerQ[u] && PowerBase[u] === x, FreeQ[PowerExponent[u], x],
    PowerQ[u], IntegerQ[PowerExponent[u]] && -9 < PowerExponent[u] < 9 && ExponentialKindQ[PowerBase[u], x],
    True, (HyperbolicQ[u] || MemberQ[{Sin, Cos}, Head[u]]) && LinearQ[First[u], x]]

ExponentialTerms[u_, x_] := TermList[Expand[TrigToExp[u, x], x]]

(* {c, m, a, rest} for c*x^m*E^(-a*x)*rest. *)
ExponentialTerm[u_, x_] :=
  With[{factors = FactorsOf[NonfreeFactors[u, x]]},
    With[{power = Times @@ Select[factors, PowerBase[#] === x &], decay = Times @@ Select[factors, PowerBase[#] === E &]},
      {FreeFactors[u, x]*Subst[decay, x, 0], If[power === 1, 0, PowerExponent[power]],
        If[decay === 1, 0, Expand[-D[PowerExponent[decay], x]]],
        Times @@ Select[factors, PowerBase[#] =!= x && PowerBase[#] =!= E &]}]]

(* series-of-exponentials: Expand in powers of a decaying exponential, and integrate term by term to Hurwitz's zeta function.
   Example: Int[x^(s - 1)/(E^(b*x) + 1), {x, 0, Infinity}]
   Example: Int[x^s*E^(-a*x)/(1 - E^(-x))^2, {x, 0, Infinity}]
   Example: Int[Sin[a*x]/Sinh[x], {x, 0, Infinity}]
   Example: Int[x^2/Sinh[x]^2, {x, 0, Infinity}]
   Example: Int[E^(-a*x)*(1/(E^x - 1) - 1/x + 1/2)/x, {x, 0, Infinity}] *)
Int[u_, {x_, 0, Infinity}] :=
  With[{{terms, condition} = ExponentialSeries[u, x]}, SumOfConditional[terms, condition]]

(* series-of-logarithms: Put E^(-x) for x, which leads to a series of exponentials.
   Example: Int[x^(a - 1)*Log[x]^2/(1 + x), {x, 0, 1}]
   Example: Int[(-Log[x])^p/(1 - x), {x, 0, 1}]
   Example: Int[(x^a - 1)/(1 - x), {x, 0, 1}] *)
Int[u_, {x_, 0, 1}] :=
  With[{v = InDecayingExponential[u, x]},
    Int[v, {x, 0, Infinity}] /;
    ListQ[ExponentialSeries[v, x]]] /;
  !RationalFunctionQ[u, x] && AlgebraicQ[u /. Log[k_.*x^n_.] :> x, x] && (!FreeQ[u, Log] || !AlgebraicNumberPowersQ[u, x])

AlgebraicNumberPowersQ[u_, x_] := AllTrue[RootsIn[u], FreeQ[#, x] || RationalQ[PowerExponent[#]] &]

InDecayingExponential[u_, x_] :=
  With[{t = UnusedSymbol[u]},
    With[{v = FormOnRange[x*u, {x, 0, 1}] /. Log[x] -> -t},
      Subst[v //. x^p_. :> E^(-p*t), t, x] /. (-x)^p_ :> (-1)^p*x^p]]

(* Each term is continued in the exponent of x. Where the whole converges their poles cancel, so the constant terms of
   their Laurent series add up to the integral. *)
ExponentialSeries[u_, x_] :=
  With[{terms = Map[ExponentialTerm[#, x] &, ExponentialTerms[u, x]]},
    With[{values = Map[ExponentialSeriesTerm[#, x] &, terms], {order} = {OrderAtZero[u, x]}},
      {values, ConditionOf[RealTerms[order] > -1]} /;
      AllTrue[values, ListQ[#] &] && FreeQ[order, False]] /;
    AnyTrue[terms, Last[#] =!= 1 &]] /;
  !AlgebraicQ[u, x] && ExponentialKindQ[u, x]

OrderAtZero[u_, x_] :=
  Which[
    FreeQ[u, x], 0,
    u === x, 1,
    ProductQ[u], Total[Map[OrderAtZero[#, x] &, FactorsOf[u]]],
    PowerQ[u] && FreeQ[PowerExponent[u], x], PowerExponent[u]*OrderAtZero[PowerBase[u], x],
    AnyTrue[RootsIn[u], PowerBase[#] === x &], False,
    True, With[{v = Together[TrigToExp[u, x]]}, OrderOfZero[Numerator[v], x] - OrderOfZero[Denominator[v], x]]]

OrderOfZero[u_, x_] := Catch[Do[If[NeQ[Subst[NthDerivative[u, x, k], x, 0], 0], Throw[k]], {k, 0, 12}]; False]

ExponentialSeriesTerm[{c_, m_, 0, 1}, x_] := {0, ConditionOf[m < -1]}

ExponentialSeriesTerm[{c_, m_, a_, 1}, x_] :=
  {c*If[ILtQ[m, 0], (-a)^(-m - 1)/Factorial[-m - 1]*(PolyGamma[0, -m] - Log[a]), Gamma[m + 1]/a^(m + 1)],
    ConditionOf[RealTerms[a] > 0]}

ExponentialSeriesTerm[{c_, m_, a_, v_}, x_] :=
  With[{{f, b} = InUnitExponential[v, x]},
    With[{poles = Select[FactorsOf[Factor[f]], ILtQ[PowerExponent[#], 0] && SumQ[PowerBase[#]] && !FreeQ[#, x] &]},
      With[{q = OrderOfUnity[Expand[Times @@ Map[PowerBase[#] &, poles]], x], k = Max[Map[-PowerExponent[#] &, poles]]},
        With[{terms = Map[HurwitzSum[c*FreeFactors[#, x], m + 1, Expand[(a/b + Exponent[#, x])/q], q*b, k, x] &,
            TermList[Expand[Together[f*(1 - x^q)^k]]]]},
          {Total[Map[First[#] &, terms]], AllConditions[Map[Last[#] &, terms]]} /;
          AllTrue[terms, ListQ[#] &]] /;
        IntegerQ[q]] /;
      poles =!= {}] /;
    RationalFunctionQ[f, x]]

(* {f, b} such that v is f with E^(-b*x) for x, where b is real and is positive or looks so. *)
InUnitExponential[v_, x_] :=
  With[{{f, t} = ExponentialForm[TrigToExp[v, x], x]},
    With[{b = Simplify[D[t, x]/t], start = Subst[t, x, 0]},
      If[ProvablyQ[b > 0] || !ProvablyQ[b < 0] && PosQ[b], {Subst[f, x, start/x], b}, {Subst[f, x, start*x], -b}] /;
      FreeQ[b, x] && RealValuedQ[b]]]

(* The integral of c*x^(s - 1)*E^(-A*b*x)/(1 - E^(-b*x))^k. The n-th term's coefficient is a polynomial in n + A. *)
HurwitzSum[c_, s_, A_, b_, k_, x_] :=
  With[{weights = CoefficientList[Expand[Binomial[x - A + k - 1, k - 1]], x]},
    {c*Sum[weights[[j + 1]]*HurwitzTerm[s, s - j, A, b], {j, 0, k - 1}], ConditionOf[b > 0 && Expand[b*RealTerms[A]] > 0]}] /;
  !ILeQ[s, 0] || s === 0 && k == 1

(* The constant term of Gamma[s]*b^-s*Zeta[r, A] as s and r move together. *)
HurwitzTerm[0, 0, A_, b_] := LogGamma[A] - Log[2*Pi]/2 - (EulerGamma + Log[b])*(1/2 - A)
HurwitzTerm[s_, 1, A_, b_] := Gamma[s]/b^s*(PolyGamma[0, s] - Log[b] - PolyGamma[0, A])
HurwitzTerm[s_, r_Integer, A_, b_] := Gamma[s]/b^s*(-1)^r*PolyGamma[r - 1, A]/Factorial[r - 1] /; r > 1
HurwitzTerm[s_, r_, A_, b_] := Gamma[s]/b^s*Zeta[r, A]

(* series-to-polylogarithm: Expand the quotient as a geometric series, and integrate term by term.
   Example: Int[x^m/(E^(b*x) - z), {x, 0, Infinity}]
   Example: Int[Sqrt[x]/(1 + E^(x - a)), {x, 0, Infinity}] *)
Int[x_^m_./(c_ + d_.*E^v_), {x_, 0, Infinity}] :=
  With[{b = D[v, x], z = -c/(d*E^Subst[v, x, 0])},
    ConditionalExpression[-Gamma[m + 1]*PolyLog[m + 1, z]/(c*b^(m + 1)), b > 0 && m > -1 && z < 1]] /;
  FreeQ[{c, d, m}, x] && LinearQ[v, x]

(* series-of-logarithm-of-exponential: Expand the logarithm in powers of the exponential, and integrate term by term.
   Example: Int[x^m*Log[1 + z*E^(-b*x)], {x, 0, Infinity}] *)
Int[x_^m_.*Log[1 + d_.*E^v_], {x_, 0, Infinity}] :=
  With[{b = -D[v, x], z = -d*E^Subst[v, x, 0]},
    ConditionalExpression[-Gamma[m + 1]*PolyLog[m + 2, z]/b^(m + 1), b > 0 && m > -1 && z <= 1]] /;
  FreeQ[{d, m}, x] && LinearQ[v, x]
