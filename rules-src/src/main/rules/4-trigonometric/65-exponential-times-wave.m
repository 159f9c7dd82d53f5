(* An exponential times sines and cosines. *)

BeginTwins[Waves]

(* exponential-times-wave: Integrate by parts twice, and solve for the integral.
   Example: F^(c*(a + b*x))*$Wave[d + e*x] *)
Int[F_^u_*$Wave[v_], x_Symbol] :=
  With[{r = D[u, x]*Log[F], e = D[v, x]},
    F^u*(r*$Wave[v] - $Slope*e*$CoWave[v])/(r^2 - $Curve*e^2) /; NeQ[r^2, $Curve*e^2]] /;
  FreeQ[F, x] && LinearQ[{u, v}, x]

(* resonant-exponential-times-wave: The exponential grows as fast as one of those in $Wave decays, so the product is a constant and an exponential.
   Example: E^(Sqrt[$Curve*b^2]*x)*$Wave[a + b*x] *)
Int[F_^u_*$Wave[v_], x_Symbol] :=
  With[{r = D[u, x]*Log[F], e = D[v, x]},
    x*F^u*($Wave[v] - $Slope*e*$CoWave[v]/r)/2 + F^u*($Wave[v] + $Slope*e*$CoWave[v]/r)/(4*r) /;
    EqQ[r^2, $Curve*e^2] && !NumberQ[Together[r/e]]] /;
  FreeQ[F, x] && LinearQ[{u, v}, x]

(* polynomial-times-exponential-wave: Integrate by parts, which lowers the degree of the polynomial.
   Example: x^2*E^(a*x)*$Wave[b*x] *)
Int[p_*F_^u_*$Wave[v_], x_Symbol] :=
  With[{r = D[u, x]*Log[F], e = D[v, x]},
    With[{w = Dist[F^u/(r^2 - $Curve*e^2), r*$Wave[v] - $Slope*e*$CoWave[v]]},
      Dist[p, w] - IntegralOfEach[D[p, x], w, x]] /;
    NeQ[r^2, $Curve*e^2]] /;
  FreeQ[F, x] && LinearQ[{u, v}, x] && PolynomialQ[p, x]

(* exponential-wave-as-exponentials: Write $Wave with exponentials.
   Example: E^(a*x^2)*$Wave[b*x]
   Example: E^(2*x)*$Wave[x]/x *)
Int[p_.*F_^u_*$Wave[v_], x_Symbol] :=
  IntegralOfEach[p*F^u, ExpandTrigToExp[$Wave[v], x], x] /;
  FreeQ[F, x] && !FreeQ[u, x] && PolynomialQ[u, x] && PolynomialQ[v, x] && AlgebraicQ[p, x]

EndTwins[]
