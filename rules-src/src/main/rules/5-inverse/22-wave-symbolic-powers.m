(* (f*x)^m with an m that is no integer, times an odd power of the root, times a + b*$Arc[c*x]. *)

(* The k for which u is r^k; False if there is none. *)
DegreeInRoot[u_, r_] := With[{k = 2*PowerExponent[First[FactorsOf[u]]]}, If[OddQ[k] && u === r^k, k, False]]

BeginTwins[InverseWaves]

(* monomial-arc-over-root: Integrate by parts against a hypergeometric function, and sum the remaining series term by term.
   Example: (f*x)^m*(a + b*$Arc[c*x])/$Root[c*x]
   Example: Sqrt[x]*$Arc[x]/$Root[x] *)
Int[u_*(f_.*x_)^m_*(a_. + b_.*$Arc[c_.*x_]), x_Symbol] :=
  With[{y = -$Level*$Curve*c^2*x^2},
    (f*x)^(m + 1)*Sqrt[1 - y]*u*(a + b*$Arc[c*x])*Hypergeometric2F1[1/2, (m + 1)/2, (m + 3)/2, y]/(f*(m + 1)) -
      $Slope*$Level*b*c*(f*x)^(m + 2)*HypergeometricPFQ[{1, 1 + m/2, 1 + m/2}, {(m + 3)/2, 2 + m/2}, y]/
        (f^2*(m + 1)*(m + 2))] /;
  FreeQ[{a, b, c, f, m}, x] && !IntegerQ[m] && u === 1/$Root[c*x]

(* monomial-arc-lower-root: Integrate by parts, which lowers the power of the root.
   Example: x^m*$Root[c*x]*$Arc[c*x] *)
Int[u_*(f_.*x_)^m_*(a_. + b_.*$Arc[c_.*x_]), x_Symbol] :=
  With[{r = $Root[c*x], w = a + b*$Arc[c*x], k = DegreeInRoot[u, $Root[c*x]]},
    Dist[1/(m + k + 1),
      (f*x)^(m + 1)*u*w/f - $Slope*b*c/f*Int[(f*x)^(m + 1)*u/r, x] + k*$Level*Int[(f*x)^m*u*w/r^2, x]] /;
    k > 0] /;
  FreeQ[{a, b, c, f, m}, x] && !IntegerQ[m]

(* monomial-arc-raise-root: Integrate by parts, which raises the power of the root.
   Example: (f*x)^m*(a + b*$Arc[x])/$Root[x]^3 *)
Int[u_*(f_.*x_)^m_*(a_. + b_.*$Arc[c_.*x_]), x_Symbol] :=
  With[{r = $Root[c*x], w = a + b*$Arc[c*x], k = DegreeInRoot[u, $Root[c*x]]},
    Dist[-$Level/(k + 2),
      (f*x)^(m + 1)*u*r^2*w/f - $Slope*b*c/f*Int[(f*x)^(m + 1)*u*r, x] - (m + k + 3)*Int[(f*x)^m*u*r^2*w, x]] /;
    k < -1] /;
  FreeQ[{a, b, c, f, m}, x] && !IntegerQ[m]

(* monomial-arc-other-power: Beside a power of x that is no integer, only the first two powers of $Arc have a known integral.
   Example: (f*x)^m*(a + b*$Arc[c*x])^3
   Example: Sqrt[x]/$Arc[x] *)
Int[(f_.*x_)^m_*(a_. + b_.*$Arc[c_.*x_])^n_, x_Symbol] :=
  Unintegrable[(f*x)^m*(a + b*$Arc[c*x])^n, x] /;
  FreeQ[{a, b, c, f, m, n}, x] && !IntegerQ[m] && n =!= 2

EndTwins[]
