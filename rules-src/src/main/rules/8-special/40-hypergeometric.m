(* A power of x times a hypergeometric series in a power of x. *)

(* The integral of x^m times the series with these parameters in z, a multiple of x^n; False where a term is 1/x. *)
SeriesIntegral[m_, above_, below_, z_, n_, x_] :=
  With[{k = Simplify[(m + 1)/n]},
    If[ILeQ[k, 0], False, x^(m + 1)*HypergeometricPFQ[Append[above, k], Append[below, k + 1], z]/(m + 1)]]

(* power-times-gauss-series: Integrate the hypergeometric series term by term.
   Example: x^m*Hypergeometric2F1[a, b, c, x/4] *)
Int[u_.*Hypergeometric2F1[a_, b_, c_, d_.*x_^n_.], x_Symbol] :=
  With[{v = SeriesIntegral[If[u === 1, 0, PowerExponent[u]], {a, b}, {c}, d*x^n, n, x]}, v /; !FalseQ[v]] /;
  FreeQ[{a, b, c, d, n}, x] && PowerOfVariableQ[u, x]

(* power-times-kummer-series: Integrate the hypergeometric series term by term.
   Example: Hypergeometric1F1[a, b, x^2] *)
Int[u_.*Hypergeometric1F1[a_, b_, d_.*x_^n_.], x_Symbol] :=
  With[{v = SeriesIntegral[If[u === 1, 0, PowerExponent[u]], {a}, {b}, d*x^n, n, x]}, v /; !FalseQ[v]] /;
  FreeQ[{a, b, d, n}, x] && PowerOfVariableQ[u, x]

(* power-times-hypergeometric-series: Integrate the hypergeometric series term by term.
   Example: x*HypergeometricPFQ[{a}, {b, c}, x] *)
Int[u_.*HypergeometricPFQ[a_, b_, d_.*x_^n_.], x_Symbol] :=
  With[{v = SeriesIntegral[If[u === 1, 0, PowerExponent[u]], a, b, d*x^n, n, x]}, v /; !FalseQ[v]] /;
  FreeQ[{a, b, d, n}, x] && ListQ[a] && ListQ[b] && PowerOfVariableQ[u, x]

PowerOfVariableQ[u_, x_] := u === 1 || PowerBase[u] === x && FreeQ[PowerExponent[u], x]
