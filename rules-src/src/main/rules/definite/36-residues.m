Needs["Primitiva`Internal`"]

TwinTable[WholeOrHalfLine, {$From, $Share},
  "line" -> {-Infinity, 1},
  "half-line" -> {0, 1/2}]

BeginTwins[WholeOrHalfLine]

(* even-quartic-on-line: Each term over an even quartic has a closed form, and higher powers are its derivatives.
   Example: Int[(p + q*x^2)/(a*x^4 + b*x^2 + c), {x, $From, Infinity}]
   Example: Int[1/(x^4 + 3*x^2 + 2)^3, {x, $From, Infinity}] *)
Int[P_.*(c_ + b_.*x_^2 + a_.*x_^4)^k_Integer, {x_, $From, Infinity}] :=
  With[{t = UnusedSymbol[{P, a, b, c}], p = Coefficient[P, x, 0], q = Coefficient[P, x, 2]},
    ConditionalExpression[
      -$Share*Pi*(-1)^k/Factorial[-k - 1]*
        Subst[NthDerivative[(p/Sqrt[t] + q/Sqrt[a])/Sqrt[b + 2*Sqrt[a]*Sqrt[t]], t, -k - 1], t, c],
      a > 0 && c > 0 && b + 2*Sqrt[a]*Sqrt[c] > 0]] /;
  FreeQ[{a, b, c}, x] && -5 < k < 0 && PolynomialQ[P, x^2] && Exponent[P, x] <= 2 && RealValuedQ[a + b + c]

(* residues-of-waves: Close the path in the half plane where each wave decays, and sum the residues there.
   Example: Int[Cos[m*x]/(x^2 + a^2), {x, $From, Infinity}]
   Example: Int[x*Sin[m*x]/(x^4 + 4), {x, $From, Infinity}]
   Example: Int[Sin[x]^2/(x^2*(1 + x^2)^2), {x, $From, Infinity}]
   Example: Int[1/(a + b*x^2)^2, {x, $From, Infinity}]
   Example: Int[Sinc[2*x]/(1 + x^2), {x, $From, Infinity}] *)
Int[u_, {x_, $From, Infinity}] :=
  With[{{terms, condition} = WaveResidues[Together[u /. Sinc[z_] :> Sin[z]/z], x]},
    $Share*SumOfConditional[terms, condition]] /;
  WavesOverPolynomialQ[u, x] && ($Share == 1 || EvenInQ[u, x])

(* residues-of-logarithm: The logarithm is the real part of one that is regular in the upper half plane. Sum the residues there.
   Example: Int[Log[a^2 + x^2]/(b^2 + x^2), {x, $From, Infinity}]
   Example: Int[Log[1 + x^2]/(x^2*(4 + x^2)^2), {x, $From, Infinity}]
   Example: Int[Log[c + (2*$Share - 1)*x + a*x^2]/(4 + x^2), {x, $From, Infinity}] *)
Int[R_*Log[Q_], {x_, $From, Infinity}] :=
  With[{{{{p, q, _, _}}, complex} = UpperRoots[CoefficientList[Q, x]], a = Coefficient[Q, x, 2]},
    With[{{sum, condition} = LogarithmResidues[R, Log[Q], a, p, q, x]},
      ConditionalExpression[2*$Share*RealTerms[sum], condition && complex && a > 0]]] /;
  QuadraticQ[Q, x] && RationalFunctionQ[R, x] && RealValuedQ[Q] && ($Share == 1 || EvenInQ[R*Log[Q], x])

(* residues-of-arctangent: The arctangent is the imaginary part of a logarithm that is regular in the upper half plane. Sum the residues there.
   Example: Int[ArcTan[a*x]/(x*(b^2 + x^2)), {x, $From, Infinity}]
   Example: Int[x*ArcTan[2*x]/(1 + x^2)^2, {x, $From, Infinity}]
   Example: Int[x*ArcTan[2*$Share - 1 - 3*x]/(4 + x^2)^2, {x, $From, Infinity}] *)
Int[R_*(g : ArcTan[c_. + k_.*x_]), {x_, $From, Infinity}] :=
  With[{{sum, condition} = LogarithmResidues[R, g, 1, -c/k, 1/Refine[Abs[k]], x]},
    ConditionalExpression[-$Share*Sign[k]*ImaginaryTerms[sum], condition]] /;
  FreeQ[{c, k}, x] && RationalFunctionQ[R, x] && RealValuedQ[c + k] && ($Share == 1 || EvenInQ[R*g, x])

EndTwins[]

WavesOverPolynomialQ[u_, x_] :=
  Which[
    FreeQ[u, x] || RationalFunctionQ[u, x], True,
    SumQ[u] || ProductQ[u], AllTrue[u, WavesOverPolynomialQ[#, x] &],
    PowerQ[u] && PowerBase[u] === E, LinearQ[PowerExponent[u], x] && RealTerms[D[PowerExponent[u], x]] === 0,
    PowerQ[u], IGtQ[PowerExponent[u], 0] && PowerExponent[u] <= 24 && WavesOverPolynomialQ[PowerBase[u], x],
    True, MatchQ[u, (Sin[z_] | Cos[z_] | Sinc[z_]) /; LinearQ[z, x] && RealValuedQ[D[z, x]]]]

(* A real pole, which the whole numerator must cancel, gives each term half of its residue. *)
WaveResidues[u_, x_] :=
  With[{Q = PolynomialDivisor[u, x]},
    With[{{poles, condition} = UpperPoles[1, Q, x]},
      With[{terms = Map[WaveResidue[FreeFactors[#, x], NonfreeFactors[#, x], Q, x] &, TermList[SingleWaves[u*Q, x]]]},
        {terms, condition} /;
        AllTrue[terms, ListQ[#] &]] /;
      CancelsRealPolesQ[u*Q, poles, x]] /;
    !FreeQ[Q, x]]

SingleWaves[u_, x_] := Expand[If[FreeQ[u, E], TrigReduce[Expand[u, x], x], TrigToExp[u, x]], x]

(* The wave w has the frequency m. Jordan's lemma lets the quotient decay like 1/x unless m is 0. *)
WaveResidue[c_, v_, Q_, x_] :=
  With[{P = Times @@ Select[FactorsOf[v], PolynomialQ[#, x] &]},
    With[{{m, turned} = FrequencyOfWave[v/P, x], {poles, _} = UpperPoles[P, Q, x], decay = Exponent[Q, x] - Exponent[P, x]},
      {c*Sum[WaveAtPole[pole, v/P, Sign[m]*turned, Refine[Abs[m]], x], {pole, poles}],
        If[decay > 1 || MatchQ[v/P, Sin[z_] /; Subst[z, x, 0] === 0], True, ConditionOf[m != 0]]} /;
      decay > 0 && RealValuedQ[m]]]

(* {m, w'/m} *)
FrequencyOfWave[1, x_] := {0, 0}
FrequencyOfWave[Cos[z_], x_] := {D[z, x], -Sin[z]}
FrequencyOfWave[Sin[z_], x_] := {D[z, x], Cos[z]}
FrequencyOfWave[E^z_, x_] := {Expand[-I*D[z, x]], I*E^z}

WaveAtPole[{{a_, b_, r_, t_}, weight_, parts_}, w_, turned_, m_, x_] :=
  With[{sum = I*(First[parts] + Sum[parts[[j + 1]]*(I*m)^j/Factorial[j], {j, Length[parts] - 1}])},
    weight*Pi*E^(-m*b)*(WithOneSize[Simplify[RealTerms[sum]]]*Subst[w, x, a] +
      WithOneSize[Simplify[ImaginaryTerms[sum]]]*Subst[turned, x, a])]

WithOneSize[u_.*Abs[b_]^k_.*b_^j_Integer] := u*Abs[b]^(k + j) /; EvenQ[j]
WithOneSize[u_] := u

(* The integral of R*Log[Sqrt[k]*(q - I*(x - p))], of which g is a real or imaginary part, with its condition. *)
LogarithmResidues[R_, g_, k_, p_, q_, x_] :=
  With[{P = Numerator[Together[R]], Q = Denominator[Together[R]]},
    With[{{poles, condition} = UpperPoles[P, Q, x]},
      {Sum[LogarithmAtPole[pole, k, p, q], {pole, poles}], condition} /;
      CancelsRealPolesQ[g, poles, x]] /;
    Exponent[Q, x] - Exponent[P, x] > 1]

LogarithmAtPole[{{a_, b_, r_, t_}, weight_, parts_}, k_, p_, q_] :=
  With[{size = (a - p)^2 + (b + q)^2},
    I*Pi*weight*(First[parts]*(Log[Simplify[k*size]]/2 - I*ArcTan[Simplify[(a - p)/(b + q)]]) -
      Sum[parts[[j + 1]]*((p - a + I*(b + q))/size)^j/j, {j, Length[parts] - 1}])]

(* keyhole-residues: Integrate around the cut along the positive axis, and sum the residues. Logarithms are derivatives in the exponent.
   Example: Int[x^s/(x^2 + x + 1), {x, 0, Infinity}]
   Example: Int[Log[x]/((x + a)^2 + b^2), {x, 0, Infinity}]
   Example: Int[Log[x]^2/(x - 1)^2, {x, 0, Infinity}]
   Example: Int[Sqrt[x]*Log[x]/((x + a)*(x + 2)^2), {x, 0, Infinity}]
   Example: Int[(x^p - x^q)/(1 - x), {x, 0, Infinity}]
   Example: Int[Log[3*x]/(x^2 + x + 4), {x, 0, Infinity}] *)
Int[u_Times, {x_, 0, Infinity}] :=
  With[{Q = PolynomialDivisor[Select[u, SumQ[PowerBase[#]] &], x]},
    With[{terms = TermList[Expand[u*Q /. Log[k_*x] :> Log[k] + Log[x] /; FreeQ[k, x] && ProvablyQ[k > 0], x]]},
      KeyholeSum[terms, u*Q, Q, x] /;
      !FreeQ[Q, x] && AllTrue[terms, ListQ[PowerAndLogarithm[NonfreeFactors[#, x], x]] &] &&
        ListQ[UpperPoles[1, Q, x]] && NeQ[Subst[Q, x, 0], 0] &&
        CancelsRealPolesQ[u*Q, Select[First[UpperPoles[1, Q, x]], #[[1, 4]] === Pi &], x]]] /;
  !RationalFunctionQ[u, x] && AlgebraicQ[u /. Log[k_.*x] :> x, x]

(* {s, n} for x^s*Log[x]^n. *)
PowerAndLogarithm[1, x_] := {0, 0}
PowerAndLogarithm[x_^s_., x_] := {s, 0} /; FreeQ[s, x]
PowerAndLogarithm[Log[x_]^n_., x_] := {0, n} /; IGtQ[n, 0] && n <= 12
PowerAndLogarithm[x_^s_.*Log[x_]^n_., x_] := {s, n} /; FreeQ[s, x] && IGtQ[n, 0] && n <= 12

KeyholeSum[terms_, P_, Q_, x_] :=
  With[{{poles, condition} = UpperPoles[1, Q, x], z = UnusedSymbol[P/Q]},
    With[{F = Sum[PowerAtPole[pole, z], {pole, poles}], fenced = AllConditions[Map[ConditionOf[#[[1, 3]] > 0] &, poles]]},
      SumOfConditional[
        Table[
          With[{{s, n} = PowerAndLogarithm[NonfreeFactors[term, x], x]},
            {FreeFactors[term, x]*KeyholeValue[F, z, s, n],
              ConditionOf[RealTerms[s] > -1 && RealTerms[s] < Exponent[Q, x] - 1]}],
          {term, terms}],
        ConditionOf[condition && fenced]]]]

(* The residues of (-x)^s times the principal parts. A positive pole counts as the mean of the two sides of the cut. *)
PowerAtPole[{{a_, b_, r_, t_}, weight_, parts_}, s_] :=
  weight*Sum[
    (-1)^j*Binomial[s, j]*r^(s - j)*
      (Simplify[RealTerms[parts[[j + 1]]]]*Cos[t*(s - j)] + Simplify[ImaginaryTerms[parts[[j + 1]]]]*Sin[t*(s - j)]),
    {j, 0, Length[parts] - 1}]

(* The n-th derivative of -Pi*F/Sin[Pi*z] at s. At an integer F vanishes, and the series of the cosecant is used. *)
KeyholeValue[F_, z_, s_Integer, n_] :=
  -(-1)^s*Factorial[n]*Sum[
    If[k == 0, 1, (2 - 2^(2 - k))*Zeta[k]]*Subst[NthDerivative[F, z, n + 1 - k], z, s]/Factorial[n + 1 - k],
    {k, 0, n, 2}]

KeyholeValue[F_, z_, s_, n_] := Subst[NthDerivative[-Pi*F*Csc[Pi*z], z, n], z, s]
