Needs["Primitiva`Internal`"]

(* What the rules need to know of a logarithm: its derivative, and the linear terms at which that has its poles.
   A "log form" is a + b*Log[w]. No rule splits Log[w] itself, which would hold on one branch only. *)

(* With a constant norm, the sum cancels from its own logarithmic derivative. *)
LogSlope[y_ + c_.*Sqrt[q_], x_] :=
  D[y, x]/(c*Sqrt[q]) /;
  FreeQ[c, x] && !FreeQ[y, x] && PolynomialQ[y, x] && PolynomialQ[q, x] && FreeQ[Expand[y^2 - c^2*q], x]

(* The derivative of Log[w], taken factor by factor so that powers cancel. *)
LogSlope[w_, x_] :=
  Which[
    FreeQ[w, x], 0,
    ProductQ[w], Total[Map[LogSlope[#, x] &, FactorsOf[w]]],
    PowerQ[w] && FreeQ[PowerExponent[w], x], PowerExponent[w]*LogSlope[PowerBase[w], x],
    True, D[w, x]/w]

(* The list of all {l, e} with Log[w] equal to the sum of e*Log[l], up to a piecewise constant. The l are linear
   as far as w has linear factors. *)
LogBases[w_, x_] :=
  Which[
    FreeQ[w, x], {},
    ProductQ[w], Fold[Join[#1, LogBases[#2, x]] &, {}, FactorsOf[w]],
    PowerQ[w] && FreeQ[PowerExponent[w], x], Table[{l, e*PowerExponent[w]}, {{l, e}, LogBases[PowerBase[w], x]}],
    LinearQ[w, x] || !RationalFunctionQ[w, x], {{w, 1}},
    True, Map[BaseOfPole[#, x] &, TermList[LinearFractions[D[w, x]/w, x]]]]

BaseOfPole[u_, x_] :=
  With[{l = 1/NonfreeFactors[u, x]}, If[LinearQ[l, x], {l, Simplify[FreeFactors[u, x]/D[l, x]]}, {False, 0}]]

LinearBasesQ[list_, x_] := AllTrue[list, Function[{{l, _}}, LinearQ[l, x]]]

(* {l, m, n} such that Log[w] is n*Log[l/m] up to a piecewise constant, with l linear and m linear or 1; or False. *)
QuotientBase[w_, x_] := QuotientOfBases[LogBases[w, x], x]

QuotientOfBases[{{l_, n_}}, x_] := {l, 1, n} /; LinearQ[l, x]

QuotientOfBases[{{l_, n_}, {m_, k_}}, x_] :=
  If[NegQ[n], {m, l, k}, {l, m, n}] /; LinearQ[{l, m}, x] && EqQ[n, -k] && !ProportionalQ[l, m, x]

QuotientOfBases[bases_, x_] := False

(* Whether l vanishes where the linear term m does. *)
ProportionalQ[l_, m_, x_] := l === m || EqQ[l /. x -> ZeroOfLinear[m, x], 0]

(* The integral of f^p in PolyLog[k, z], where f grows s times as fast as Log[z]: by parts, p times. *)
PolyLogLadder[f_, p_, s_, k_, z_] := Sum[(-s)^j*Pochhammer[p - j + 1, j]*f^(p - j)*PolyLog[k + j, z], {j, 0, p}]

(* The integral of f^p/v in x for a linear v, where f grows s times as fast as Log[l/m]. *)
LogPowerOverLinear[f_, p_, s_, l_, m_, v_, x_] :=
  Dist[1/D[v, x],
    Which[
      m === 1, LogPowerAgainst[f, p, s, l, 1, v, x],
      True,
        LogPowerAgainst[f, p, s, l, m, v, x] + PolyLogLadder[f, p, s, 1, D[m, x]*l/(D[l, x]*m)]]]

(* The integral of f^p in Log[v/m]. Unless v is a multiple of l or m, v/m is a multiple of 1 - k*l/m. *)
LogPowerAgainst[f_, p_, s_, l_, m_, v_, x_] :=
  Which[
    ProportionalQ[l, v, x], f^(p + 1)/(s*(p + 1)),
    ProportionalQ[m, v, x], 0,
    True, -PolyLogLadder[f, p, s, 1, ValueAtZeroOf[m/l, v, x]*l/m]]

(* The derivative of a factor of a log product: a positive integer power of a log form or of a polylogarithm of
   an algebraic term. It is given as {its algebraic factor, the rest}; any other term gives False. *)
LogFactorSlope[(a_. + b_.*Log[w_])^p_., x_] :=
  {p*b*LogSlope[w, x], (a + b*Log[w])^(p - 1)} /;
  FreeQ[{a, b}, x] && IGtQ[p, 0] && p <= 40 && AlgebraicQ[w, x]

LogFactorSlope[PolyLog[k_, z_]^p_., x_] :=
  {p*LogSlope[z, x], PolyLog[k, z]^(p - 1)*PolyLog[k - 1, z]} /;
  IGtQ[k, 1] && IGtQ[p, 0] && AlgebraicQ[z, x]

LogFactorSlope[u_, x_] := False

LogProductQ[u_, x_] := AllTrue[FactorsOf[u], ListQ[LogFactorSlope[#, x]] &]

(* The integrands whose sum is v times the derivative of the log product u. *)
TimesLogProductSlope[v_, u_, x_] :=
  Fold[
    Function[{list, f},
      With[{{slope, rest} = LogFactorSlope[f, x]},
        Join[list,
          If[RationalFunctionQ[v*slope, x],
            {JoinedProduct[v, slope]*rest*u/f},
            Map[#*CancelledSlope[slope, x]*rest*u/f &, TermList[v]]]]]],
    {}, FactorsOf[u]]

CancelledSlope[s_, x_] := If[RationalFunctionQ[s, x], Together[s], Shorten[s, x]]

JoinedProduct[v_, w_] := If[SumQ[v], Together[v*w], v*Together[w]]

(* Whether x occurs in u only inside the term g. *)
OnlyThroughQ[u_, g_, x_] := FreeQ[u /. g -> UnusedSymbol[u], x]
