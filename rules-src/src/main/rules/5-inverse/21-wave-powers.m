(* A power of a + b*$Arc[c*x] times a rational function, or times one over the root in the derivative. Integration by
   parts moves the exponent toward the range from -1 to 0 and leaves only simple poles; then the inverse function
   becomes the variable. *)

(* The rational s for which u is s or s/r; False if there is none. *)
RationalBeside[u_, r_, x_] := Which[RationalFunctionQ[u, x], u, RationalFunctionQ[u*r, x], u*r, True, False]

PolynomialBesideQ[u_, r_, x_] := PolynomialQ[u, x] || PolynomialQ[u*r, x]

(* The sum u as one quotient, times the root r if its terms have that. *)
GatheredBeside[u_, r_, x_] := If[RationalFunctionQ[u, x], Together[u], Together[Dist[r, u]]/r]

(* The terms of u that hold x, and only algebraically. *)
AlgebraicTerms[u_, x_] := Total[Select[TermList[u], !FreeQ[#, x] && AlgebraicQ[#, x] &]]

(* Whether the denominator of the rational function s has an irreducible factor that is neither linear nor q. *)
ForeignPolesQ[s_, q_, x_] :=
  AnyTrue[FactorsOf[Denominator[Together[s]]],
    Exponent[PowerBase[#], x] > 1 && !FreeQ[Together[PowerBase[#]/q], x] &]

(* The partial fractions of s, with every denominator but q split at its roots. *)
FractionsKeeping[s_, q_, x_] := Total[Map[If[ForeignPolesQ[#, q, x], LinearFractions[#, x], #] &, TermList[Apart[s, x]]]]

BeginTwins[InverseWaves]

(* arc-over-root: The integrand is a power of a + b*$Arc times its derivative.
   Example: (a + b*$Arc[c*x])^n/$Root[c*x]
   Example: 1/($Root[x]*$Arc[x]) *)
Int[u_*(a_. + b_.*$Arc[c_.*x_])^n_., x_Symbol] :=
  $Slope/(b*c)*If[EqQ[n, -1], Log[a + b*$Arc[c*x]], (a + b*$Arc[c*x])^(n + 1)/(n + 1)] /;
  FreeQ[{a, b, c, n}, x] && u === 1/$Root[c*x]

(* arc-lower-power: Integrate by parts against the algebraic part of the integral of the other factor, which lowers the power of $Arc.
   Example: x^2*(a + b*$Arc[c*x])^2
   Example: $Arc[2*x]/x^3
   Example: $Root[x]*Sqrt[$Arc[x]] *)
Int[u_.*(a_. + b_.*$Arc[c_.*x_])^n_., x_Symbol] :=
  With[{r = $Root[c*x], w = a + b*$Arc[c*x]},
    With[{v = AlgebraicTerms[IntHide[u, x], x]},
      v*w^n - $Slope*b*c*n*Int[GatheredBeside[Dist[1/r, v], r, x]*w^(n - 1), x] +
        IntegralOfItems[w^n, {AlgebraicRemainder[u, v, r, x]}, x] /;
      v =!= 0] /;
    If[IntegerQ[n], !FalseQ[RationalBeside[u, r, x]], PolynomialBesideQ[u, r, x]]] /;
  FreeQ[{a, b, c}, x] && GtQ[n, 0]

(* arc-raise-power: Integrate by parts against the power of $Arc times its derivative, which raises that power.
   Example: x^2/(a + b*$Arc[c*x])^2
   Example: x/($Root[x]*$Arc[x]^(3/2)) *)
Int[u_.*(a_. + b_.*$Arc[c_.*x_])^n_, x_Symbol] :=
  With[{r = $Root[c*x], w = a + b*$Arc[c*x], k = $Slope/(b*c*(n + 1))},
    k*u*r*w^(n + 1) - k*Int[AlgebraicRemainder[0, -u*r, r, x]*w^(n + 1), x] /;
    PolynomialBesideQ[u, r, x]] /;
  FreeQ[{a, b, c}, x] && LtQ[n, -1]

(* arc-as-variable: Take $Arc as the variable, which turns the polynomial into one in $Wave.
   Example: x^2/(a + b*$Arc[c*x])
   Example: x*$Arc[2*x]^n/$Root[2*x]
   Example: 1/Sqrt[$Arc[x]] *)
Int[u_.*(a_. + b_.*$Arc[c_.*x_])^n_., x_Symbol] :=
  With[{s = RationalBeside[u, $Root[c*x], x]},
    $Slope/c*Subst[Int[(a + b*x)^n*(s /. x -> $Wave[x]/c)*If[s === u, $CoWave[x], 1], x], x, $Arc[c*x]]] /;
  FreeQ[{a, b, c, n}, x] && PolynomialBesideQ[u, $Root[c*x], x]

(* arc-over-quadratic: Split the factor beside $Arc into fractions with linear denominators.
   Example: $Arc[c*x]/(d + e*x^2) *)
Int[u_*(a_. + b_.*$Arc[c_.*x_])^n_., x_Symbol] :=
  With[{s = RationalBeside[u, $Root[c*x], x]},
    With[{w = FractionsKeeping[s, $Level + $Curve*c^2*x^2, x]},
      IntegralOfEach[u/s*(a + b*$Arc[c*x])^n, w, x] /; SumQ[w]] /;
    !FalseQ[s] && ForeignPolesQ[s, $Level + $Curve*c^2*x^2, x]] /;
  FreeQ[{a, b, c}, x] && IGtQ[n, 0]

(* arc-over-poles: Take $Arc as the variable; the poles become poles in an exponential, which lead to polylogarithms.
   Example: (a + b*$Arc[c*x])^2/x
   Example: $Arc[x]/(x*$Root[x])
   Example: $Arc[c*x]/(d + e*x) *)
Int[u_*(a_. + b_.*$Arc[c_.*x_])^n_., x_Symbol] :=
  With[{s = RationalBeside[u, $Root[c*x], x]},
    With[{t = InExponentials[(s /. x -> $Wave[x]/c)*If[s === u, $CoWave[x], 1], x]},
      $Slope/c*Subst[Int[(a + b*x)^n*t, x], x, $Arc[c*x]]] /;
    !FalseQ[s]] /;
  FreeQ[{a, b, c}, x] && IGtQ[n, 0]

(* arc-power-over-poles: Over a pole, only a positive integer power of $Arc has a known integral.
   Example: 1/(x*$Arc[c*x])
   Example: Sqrt[$Arc[x]]/x^2 *)
Int[u_*(a_. + b_.*$Arc[c_.*x_])^n_, x_Symbol] :=
  Unintegrable[u*(a + b*$Arc[c*x])^n, x] /;
  FreeQ[{a, b, c, n}, x] && !IGtQ[n, 0] && !FalseQ[RationalBeside[u, $Root[c*x], x]]

EndTwins[]

(* u less the derivative of v, as one quotient, or as one over the root r if they have that. *)
AlgebraicRemainder[u_, v_, r_, x_] :=
  If[RationalFunctionQ[u + v, x], Together[u - D[v, x]], Together[r*(u - D[v, x])]/r]
