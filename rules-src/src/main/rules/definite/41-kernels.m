Needs["Primitiva`Internal`"]

(* dirichlet-kernel: For whole n, Sin[n*x]/Sin[x] is a sum of cosines, with a constant term if n is odd.
   Example: Int[Sin[n*x]/Sin[x], {x, 0, Pi}]
   Example: Int[Sin[(2*n + 1)*x]*Cos[2*x]*Csc[x], {x, 0, 2*Pi}] *)
Int[u_*(Csc[x_] | 1/Sin[x_]), {x_, 0, end_}] :=
  With[{terms = Map[DirichletMean[FreeFactors[#, x], NonfreeFactors[#, x], end, x] &, TermList[Expand[TrigReduce[u, x], x]]]},
    end*SumOfConditional[terms, True] /;
    AllTrue[terms, ListQ[#] &]] /;
  IGtQ[2*end/Pi, 0] && SymbolicHarmonicQ[u, x]

SymbolicHarmonicQ[u_, x_] := AnyTrue[CallsOf[u, {Sin, Cos}, x], LinearQ[First[#], x] && !NumberQ[D[First[#], x]] &]

(* The condition is on the parameter itself, of which the frequency is a whole multiple but for a whole number. *)
DirichletMean[c_, Sin[v_], end_, x_] :=
  With[{n = Expand[v/x]},
    With[{{k} = Select[TermList[n], !NumberQ[#] &]},
      {c*Sign[n]*If[EvenQ[NumericFactor[k]], Mod[n - k, 2], (1 - (-1)^n)/2],
        ConditionOf[Element[k/NumericFactor[k], Integers]]} /;
      IntegerQ[n - k, NumericFactor[k]] && (IntegerQ[end/Pi] || EvenQ[NumericFactor[k]] && OddQ[n - k])] /;
    FreeQ[n, x] && FreeQ[n, Pi]]

(* cosines-over-vanishing-cosine: The numerator cancels the zero of the divisor, so each cosine may count with its finite part.
   Example: Int[(Cos[n*x] - Cos[n*a])/(Cos[x] - Cos[a]), {x, 0, Pi}]
   Example: Int[Sin[n*x]^2/Sin[x]^2, {x, 0, Pi/2}] *)
Int[u_*w_^k_Integer, {x_, 0, end_}] :=
  With[{{a, b, m} = OverHalfPeriods[SinCosForm[w^-k, x], end, x]},
    With[{{t} = AngleWithCosine[-a/b], terms = Harmonics[u, m, x]},
      end/b*SumOfConditional[
        Table[{c*If[t === 0, Abs[n], Sin[Abs[n]*t]/Sin[t]], ConditionOf[Element[n, Integers]]}, {{c, n}, terms}], True] /;
      ListQ[terms] && EqQ[Sum[c*Cos[n*t], {{c, n}, terms}], 0]]] /;
  -3 < k < 3 && SymbolicHarmonicQ[u, x]

AngleWithCosine[1] := {0}
AngleWithCosine[Cos[t_]] := {t} /; RealValuedQ[t]

(* wave-times-power-of-cosine: With z = E^(2*I*x) the path can be moved to the real axis, where this is a Beta integral.
   Example: Int[Cos[x]^p*Cos[a*x], {x, 0, Pi/2}] *)
Int[Cos[x_]^p_*Cos[a_.*x_], {x_, 0, Pi/2}] :=
  ConditionalExpression[WaveMoment[p, a]/2, p > -1] /;
  FreeQ[{a, p}, x] && !IntegerQ[p] && !IntegerQ[a]

(* wave-times-power-of-sine: About the middle of the range this is a wave times a power of the cosine.
   Example: Int[Sin[x]^p*Sin[a*x], {x, 0, Pi}]
   Example: Int[Sin[x]^p*Cos[a*x], {x, 0, Pi}] *)
Int[Sin[x_]^p_*F_[a_*x_], {x_, 0, Pi}] :=
  ConditionalExpression[F[a*Pi/2]*WaveMoment[p, a], p > -1] /;
  FreeQ[{a, p}, x] && (F === Sin || F === Cos) && !IntegerQ[p]

(* The integral of Cos[x]^p*Cos[a*x] from -Pi/2 to Pi/2. *)
WaveMoment[p_, a_] := Pi*Gamma[p + 1]/(2^p*Gamma[Expand[1 + (p + a)/2]]*Gamma[Expand[1 + (p - a)/2]])

(* x-times-slope-of-logarithm: Integrate by parts, which leaves the logarithm of the divisor.
   Example: Int[x*Sin[x]/(a + b*Cos[x]), {x, 0, Pi}] *)
Int[x_*u_/w_Plus, {x_, 0, end_}] :=
  With[{{a, b, _} = OverHalfPeriods[w, end, x]},
    With[{k = Simplify[u/D[w, x]]},
      ConditionalExpression[k*(end*Log[Factor[Subst[w, x, end]]] - Int[Log[w], {x, 0, end}]),
        Factor[a + b] > 0 && Factor[a - b] > 0] /;
      FreeQ[k, x]]]

(* pieces-of-equal-measure: The inner function takes each value on several branches, whose widths add up to that of its linear part.
   Example: Int[1/(1 + (x - 1/x - 2/(x - 3))^2), {x, -Infinity, Infinity}]
   Example: Int[E^(-(2*x - 3/x)^2), {x, -Infinity, Infinity}]
   Example: Int[E^(-1/(1/x + 2/(x - 1))^2), {x, -Infinity, Infinity}] *)
Int[u_, {x_, -Infinity, Infinity}] :=
  With[{{w, ___} = Select[RationalSumsIn[u, x], ListQ[MeasureSlope[#, x]] || ListQ[MeasureSlope[1/#, x]] &], t = UnusedSymbol[u]},
    With[{direct = ListQ[MeasureSlope[w, x]]},
      With[{{k} = MeasureSlope[If[direct, w, 1/w], x], f = u /. w -> If[direct, t, 1/t]},
        Int[Subst[f, t, x], {x, -Infinity, Infinity}]/Abs[k] /;
        FreeQ[f, x]]]]

RationalSumsIn[u_, x_] :=
  Which[
    AtomQ[u] || FreeQ[u, x] || PolynomialQ[u, x], {},
    True, Fold[Function[{all, v}, Join[RationalSumsIn[v, x], all]], If[SumQ[u] && RationalFunctionQ[u, x], {u}, {}], List @@ u]]

(* {k} if w is k*x + c plus simple real poles whose residues have the sign of -k. The reciprocal of a sum of real poles
   with residues of one sign is such a function too. *)
MeasureSlope[w_Plus, x_] :=
  With[{line = Select[w, PolynomialQ[#, x] &]},
    {D[line, x]} /;
    LinearQ[line, x] && RealValuedQ[w] && AllTrue[TermList[w - line], SignedPoleQ[#, -D[line, x], x] &]]

MeasureSlope[1/w_Plus, x_] :=
  With[{k = Sum[1/D[1/v, x], {v, TermList[w]}]}, {1/k} /; AllTrue[w, SignedPoleQ[#, k, x] &]] /;
  RealValuedQ[w] && AllTrue[w, LinearQ[1/#, x] &]

SignedPoleQ[v_, sign_, x_] := LinearQ[1/v, x] && ProvablyQ[sign*D[1/v, x] > 0]
