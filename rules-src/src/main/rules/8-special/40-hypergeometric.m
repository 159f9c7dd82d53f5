(* A power of x times a hypergeometric series in a power of x. *)

(* The integral of x^m times the series with these parameters in z, a multiple of x^n. *)
SeriesIntegral[m_, above_, below_, z_, n_, x_] :=
  With[{k = Simplify[(m + 1)/n]},
    If[ILeQ[k, 0],
      LogarithmicSeriesIntegral[-k, above, below, z, x^(m + 1)/n, n*Log[x]],
      x^(m + 1)*CancelledSeries[Append[above, k], Append[below, k + 1], z]/(m + 1)]]

(* The same where term j is a multiple of 1/x. The terms after it form a series again. *)
LogarithmicSeriesIntegral[j_, above_, below_, z_, w_, logarithm_] :=
  Sum[w*SeriesTerm[i, above, below, z]*If[i == j, logarithm, 1/(i - j)], {i, 0, j}] +
    w*SeriesTerm[j + 1, above, below, z]*
      CancelledSeries[Join[Map[# + j + 1 &, above], {1, 1}], Join[Map[# + j + 1 &, below], {2, j + 2}], z]

SeriesTerm[i_, above_, below_, z_] :=
  Product[Pochhammer[a, i], {a, above}]*z^i/(i!*Product[Pochhammer[b, i], {b, below}])

(* The series without the parameters that stand both above and below. *)
CancelledSeries[above_, below_, z_] :=
  With[{{a, ___} = Select[above, MemberQ[below, #] && !ILeQ[#, 0] &]},
    CancelledSeries[WithoutOne[above, a], WithoutOne[below, a], z]]

CancelledSeries[{a_, b_}, {c_}, z_] := Hypergeometric2F1[a, b, c, z]

CancelledSeries[{a_}, {b_}, z_] := Hypergeometric1F1[a, b, z]

CancelledSeries[above_, below_, z_] := HypergeometricPFQ[above, below, z]

WithoutOne[list_, item_] := If[First[list] === item, Rest[list], Prepend[WithoutOne[Rest[list], item], First[list]]]

(* power-times-gauss-series: Integrate the hypergeometric series term by term.
   Example: x^m*Hypergeometric2F1[a, b, c, x/4] *)
Int[u_.*Hypergeometric2F1[a_, b_, c_, d_.*x_^n_.], x_Symbol] :=
  SeriesIntegral[If[u === 1, 0, PowerExponent[u]], {a, b}, {c}, d*x^n, n, x] /;
  FreeQ[{a, b, c, d, n}, x] && PowerOfVariableQ[u, x]

(* power-times-kummer-series: Integrate the hypergeometric series term by term.
   Example: Hypergeometric1F1[a, b, x^2]
   Example: Hypergeometric1F1[a, b, x]/x^2 *)
Int[u_.*Hypergeometric1F1[a_, b_, d_.*x_^n_.], x_Symbol] :=
  SeriesIntegral[If[u === 1, 0, PowerExponent[u]], {a}, {b}, d*x^n, n, x] /;
  FreeQ[{a, b, d, n}, x] && PowerOfVariableQ[u, x]

(* power-times-hypergeometric-series: Integrate the hypergeometric series term by term.
   Example: x*HypergeometricPFQ[{a}, {b, c}, x] *)
Int[u_.*HypergeometricPFQ[a_, b_, d_.*x_^n_.], x_Symbol] :=
  SeriesIntegral[If[u === 1, 0, PowerExponent[u]], a, b, d*x^n, n, x] /;
  FreeQ[{a, b, d, n}, x] && ListQ[a] && ListQ[b] && PowerOfVariableQ[u, x]

PowerOfVariableQ[u_, x_] := u === 1 || PowerBase[u] === x && FreeQ[PowerExponent[u], x]
