Needs["Primitiva`Internal`"]

(* mean-of-exponential-wave: With z = E^(I*x) the mean over a period is the constant term of a Laurent series.
   Example: Int[E^(a*Cos[x])*Cos[a*Sin[x] - 2*x], {x, 0, 2*Pi}]
   Example: Int[Cos[n*x - z*Sin[x]], {x, 0, Pi}]
   Example: Int[E^(a*Cos[x] + b*Sin[x]), {x, -Pi, Pi}]
   Example: Int[Sin[x]^2*Cos[z*Cos[x]], {x, 0, Pi/2}]
   Example: Int[E^(z*Sin[x]^2), {x, 0, Pi/2}] *)
Int[u_, {x_, a_, b_}] :=
  With[{terms = Map[ConstantTermOfWave[#, x] &, TermList[Expand[TrigToExp[u, x], x]]]},
    (b - a)*SumOfConditional[terms, True] /;
    AllTrue[terms, ListQ[#] &]] /;
  FreeQ[{a, b}, Infinity] && RationalQ[Expand[(b - a)/Pi]] && NestedWaveQ[u, x] && LeafCount[u] < 80 &&
    SpansPeriodQ[u, a, b, x]

NestedWaveQ[u_, x_] :=
  AnyTrue[FactorsOf[u], MatchQ[#, (E^z_ | Cos[z_]^n_. | Sin[z_]^n_. | Cosh[z_] | Sinh[z_]) /; !PolynomialQ[z, x]] &]

(* Whether the range has the mean of a whole period, given that 2*Pi is one. *)
SpansPeriodQ[u_, a_, b_, x_] :=
  IntegerQ[Expand[(b - a)/(2*Pi)]] || EqQ[u, Subst[u, x, x + b - a]] ||
    EqQ[u, Subst[u, x, 2*a - x]] && (IntegerQ[Expand[(b - a)/Pi]] || EqQ[u, Subst[u, x, 2*b - x]])

(* The mean of E^(c + I*n*x + p*z^k + q/z^k). *)
ConstantTermOfWave[u_, x_] := {u, True} /; FreeQ[u, x]

ConstantTermOfWave[c_.*E^v_, x_] :=
  With[{terms = Map[ExponentialTerm[#, x] &, TermList[Expand[v]]]},
    With[{waves = Select[terms, #[[3]] =!= 0 &], line = Total[Map[#[[1]]*x^#[[2]] &, Select[terms, #[[3]] === 0 &]]]},
      With[{k = If[waves === {}, 1, Abs[I*waves[[1, 3]]]], n = Expand[-I*D[line, x]]},
        With[{{mean, condition} = LaurentCoefficient[n/k, Total[Map[First[#] &, Select[waves, I*#[[3]] === k &]]],
            Total[Map[First[#] &, Select[waves, I*#[[3]] === -k &]]]]},
          {c*E^Subst[line, x, 0]*mean, condition}] /;
        IntegerQ[k] && FreeQ[n, x] && RealValuedQ[n] && (IntegerQ[n] || !NumberQ[n]) &&
          AllTrue[waves, #[[2]] === 0 && Abs[I*#[[3]]] === k && RationalQ[I*#[[3]]] &]]] /;
    AllTrue[terms, Last[#] === 1 &]] /;
  FreeQ[c, x]

(* The constant term of z^n*E^(p*z + q/z). *)
LaurentCoefficient[n_, p_, q_] := {0, True} /; FractionQ[n]
LaurentCoefficient[n_, p_, q_] := LaurentCoefficient[-n, q, p] /; n =!= 0 && NegQ[n]
LaurentCoefficient[0, p_, q_] := {1, True} /; EqQ[p*q, 0]
LaurentCoefficient[n_, p_, q_] := {0, ConditionOf[Element[n, Integers] && n > 0]} /; EqQ[q, 0]
LaurentCoefficient[n_, p_, q_] := {q^n/Factorial[n], ConditionOf[Element[n, Integers] && n >= 0]} /; EqQ[p, 0]
LaurentCoefficient[n_, p_, q_] :=
  With[{square = Factor[Expand[4*p*q]]},
    With[{r = Rt[If[PosQ[square], square, -square], 2]},
      {Simplify[2*q/r]^n*If[PosQ[square], BesselI[n, r], BesselJ[n, r]], ConditionOf[Element[n, Integers]]}]]

(* {a, b, m} if w is a + b*Cos[m*x], and the range from 0 to the end is a whole number of its half periods. *)
OverHalfPeriods[w_, end_, x_] :=
  With[{v = Collect[TrigReduce[Expand[w, x], x], x]},
    With[{{m} = SlopeOfCosine[NonfreeFactors[NonfreeTerms[v, x], x], x]},
      {FreeTerms[v, x], FreeFactors[NonfreeTerms[v, x], x], m} /;
      IGtQ[m*end/Pi, 0]]] /;
  HoldsTrigQ[w, x] && LeafCount[w] < 50 && RealValuedQ[w]

SlopeOfCosine[Cos[m_.*x_], x_] := {m} /; FreeQ[m, x]

(* The list of {c, n} for the terms c*Cos[n*m*x] of u, where each n is whole or may be. *)
Harmonics[u_, m_, x_] :=
  With[{terms = Map[Harmonic[FreeFactors[#, x], NonfreeFactors[#, x], m, x] &, TermList[Expand[TrigReduce[u, x], x]]]},
    terms /; AllTrue[terms, ListQ[#] &]]

Harmonic[c_, 1, m_, x_] := {c, 0}
Harmonic[c_, Cos[v_], m_, x_] :=
  With[{n = Simplify[v/(m*x)]}, {c, n} /; FreeQ[n, x] && (IntegerQ[n] || !NumberQ[n] && RealValuedQ[n])]

(* cosine-series-of-logarithm: The logarithm of a + b*Cos[x] has a cosine series that is geometric but for a factor 1/n.
   Example: Int[Log[a + b*Cos[x]], {x, 0, Pi}]
   Example: Int[Cos[x]^2*Log[a^2*Sin[x]^2 + b^2*Cos[x]^2], {x, 0, Pi/2}]
   Example: Int[Cos[n*x]*Log[5 - 4*Cos[x]], {x, 0, 2*Pi}] *)
Int[u_.*Log[w_], {x_, 0, end_}] :=
  With[{{a, b, m} = OverHalfPeriods[w, end, x]},
    With[{terms = Harmonics[u, m, x], root = SizeOfRoot[a^2 - b^2]},
      end*SumOfConditional[
        Table[
          If[n === 0, {c*MeanOfLogarithm[a, b, root], True},
            {-c*Simplify[(root - a)/b]^Refine[Abs[n]]/Refine[Abs[n]], ConditionOf[Element[n, Integers] && n != 0]}],
          {{c, n}, terms}],
        ConditionOf[Factor[a + b] >= 0 && Factor[a - b] >= 0]] /;
      ListQ[terms]]]

MeanOfLogarithm[a_, b_, root_] :=
  Smaller[Log[Simplify[(a + root)/2]], 2*Log[(SizeOfRoot[a + b] + SizeOfRoot[a - b])/2]]

(* logarithm-of-wave: The logarithm of a positive wave is half that of its square, which has a cosine series.
   Example: Int[Cos[2*n*x]*Log[Sin[x]], {x, 0, Pi/2}] *)
Int[u_.*Log[w:(Sin[m_.*x_] | Cos[m_.*x_])], {x_, 0, end_}] :=
  Int[u*Log[TrigReduce[w^2, x]], {x, 0, end}]/2 /;
  FreeQ[m, x] && (m*end === Pi/2 || m*end === Pi && Head[w] === Sin) && ListQ[Harmonics[u, 2*m, x]]

(* cosine-series-of-quotient: The reciprocal of a + b*Cos[x] has a geometric cosine series. Its powers are derivatives in a.
   Example: Int[Cos[n*x]/(a + b*Cos[x]), {x, 0, Pi}]
   Example: Int[Sin[x]^2/(a + b*Cos[x]), {x, 0, Pi}]
   Example: Int[Cos[n*x]/(5 - 3*Cos[x])^2, {x, 0, 2*Pi}]
   Example: Int[Cos[x]/(3 + 2*Cos[x])^3, {x, 0, Pi}] *)
Int[u_.*w_Plus^k_Integer, {x_, 0, end_}] :=
  With[{{a, b, m} = OverHalfPeriods[w, end, x], t = UnusedSymbol[u*w]},
    With[{terms = Harmonics[u, m, x], r = UnusedSymbol[t*u*w], above = ConditionOf[Factor[a + b] > 0 && Factor[a - b] > 0],
        below = ConditionOf[Factor[a + b] < 0 && Factor[a - b] < 0]},
      With[{root = If[ProvablyQ[a >= 0], 1, Sign[a]]*SizeOfRoot[a^2 - b^2]},
        -end*(-1)^k/Factorial[-k - 1]*SumOfConditional[
          Table[
            {c*(Fold[Function[{v, j}, D[v, t] + t*D[v, r]/r], ((r - t)/b)^Refine[Abs[n]]/r, Table[j, {j, -k - 1}]] /.
                {r -> root, t -> a}),
              ConditionOf[Element[n, Integers]]},
            {{c, n}, terms}],
          If[ProvablyQ[a >= 0], above, ConditionOf[above || below]]]] /;
      ListQ[terms]]] /;
  -4 < k < 0

(* quotient-over-quarter-period: The tangent of the half angle leads to an angle whose cosine is the ratio of the coefficients.
   Example: Int[1/(a + b*Cos[x]), {x, 0, Pi/2}]
   Example: Int[1/(1 + b*Sin[x]), {x, 0, Pi/2}] *)
Int[1/(a_ + b_.*(Cos[x_] | Sin[x_])), {x_, 0, Pi/2}] :=
  ConditionalExpression[ArcCos[b/a]/Sqrt[a^2 - b^2], a > 0 && a + b > 0] /;
  FreeQ[{a, b}, x] && NeQ[a, b] && !ProvablyQ[b > a]

(* complete-elliptic-integral: Over half periods the root of a + b*Cos[x] gives a complete elliptic integral.
   Example: Int[Sqrt[a^2*Sin[x]^2 + b^2*Cos[x]^2], {x, 0, 2*Pi}]
   Example: Int[1/Sqrt[a + b*Cos[x]], {x, 0, Pi}] *)
Int[w_Plus^p_, {x_, 0, end_}] :=
  With[{{a, b, m} = OverHalfPeriods[w, end, x]},
    With[{top = Simplify[a + b], bottom = Simplify[a - b], k = Simplify[2*b/(a + b)]},
      ConditionalExpression[2*end/Pi*SizeOfRoot[top]^(2*p)*If[p > 0, EllipticE[k], EllipticK[k]], top > 0 && bottom > 0] /;
      top =!= 0 && bottom =!= 0]] /;
  p == 1/2 || p == -1/2

(* bessel-of-cosh: This is the integral form of Macdonald's function.
   Example: Int[E^(-z*Cosh[x])*Cosh[n*x], {x, 0, Infinity}]
   Example: Int[E^(-2*Cosh[3*x])*Sinh[3*x]^2, {x, 0, Infinity}] *)
Int[u_.*E^(c_.*Cosh[b_.*x_]), {x_, 0, Infinity}] :=
  With[{terms = Map[ExponentialTerm[#, x] &, ExponentialTerms[u, x]]},
    ConditionalExpression[
      Sum[k*BesselK[If[NegQ[a/b], -a/b, a/b], -c], {{k, _, a, _}, terms}]/Abs[b], c < 0 && b != 0] /;
    AllTrue[terms, #[[2]] === 0 && #[[4]] === 1 &]] /;
  FreeQ[{b, c}, x] && ExponentialKindQ[u, x] && EvenInQ[u, x]
