Needs["Primitiva`Internal`"]

(* The families with an order that differentiation shifts: ExpIntegralE, Gamma, PolyGamma and Zeta. *)

(* The integral of E^-z*z^(n - 1) in z is -Gamma[n, z]; this is that of Gamma[n, z]/z. *)
GammaOverArgument[n_, z_] :=
  Which[
    n === 0, z*HypergeometricPFQ[{1, 1, 1}, {2, 2, 2}, -z] - EulerGamma*Log[z] - Log[z]^2/2,
    n === 1, ExpIntegralEi[-z],
    IGtQ[n, 1], -Gamma[n - 1, z] + Dist[n - 1, GammaOverArgument[n - 1, z]],
    ILtQ[n, 0], Gamma[n, z]/n + Dist[1/n, GammaOverArgument[n + 1, z]],
    True, Gamma[n]*Log[z] - z^n*HypergeometricPFQ[{n, n}, {n + 1, n + 1}, -z]/n^2]

(* incomplete-gamma: Integrate by parts; what is left is the Gamma function of the next order.
   Example: Gamma[n, a + b*x] *)
Int[Gamma[n_, z_], x_Symbol] :=
  (z*Gamma[n, z] - Gamma[n + 1, z])/D[z, x] /;
  FreeQ[n, x] && LinearQ[z, x]

(* power-times-incomplete-gamma: Integrate by parts; what is left is a Gamma function of another order.
   Example: x^m*Gamma[n, b*x]
   Example: Gamma[2, a*x]/x
   Example: Gamma[n, a*x]/x *)
Int[l_^m_.*Gamma[n_, z_], x_Symbol] :=
  If[EqQ[m, -1],
    Dist[1/D[l, x], GammaOverArgument[n, z]],
    l^(m + 1)*Gamma[n, z]/(D[l, x]*(m + 1)) - l^m*Gamma[m + n + 1, z]/(z^m*D[z, x]*(m + 1))] /;
  FreeQ[{m, n}, x] && SameZeroQ[l, z, x]

(* elementary-gamma: A Gamma function of positive integer order is an exponential times a polynomial.
   Example: Gamma[3, a + b*x]/(c + d*x) *)
Int[Gamma[n_, z_]/l_, x_Symbol] :=
  Int[Sum[Pochhammer[j + 1, n - 1 - j]*z^j, {j, 0, n - 1}]*E^-z/l, x] /;
  IGtQ[n, 0] && LinearQ[l, x] && LinearQ[z, x]

(* times-incomplete-gamma: Integrate by parts, which takes the Gamma function away.
   Example: (c + d*x)^2*Gamma[n, a + b*x]
   Example: E^(c*x)*Gamma[n, b*x]
   Example: Gamma[n, x^2] *)
Int[u_.*Gamma[n_, z_], x_Symbol] :=
  With[{v = IntHide[u, x]},
    v*Gamma[n, z] + IntegralOfItems[1, Map[#*D[z, x]*z^(n - 1)*E^-z &, TermList[v]], x] /; InverseFunctionFreeQ[v, x]] /;
  FreeQ[n, x] && !FreeQ[z, x] && InverseFunctionFreeQ[u, x]

(* power-times-generalised-exponential-integral: Both orders satisfy one recurrence, so their difference integrates.
   Example: x^m*ExpIntegralE[n, b*x] *)
Int[l_^m_.*ExpIntegralE[n_, z_], x_Symbol] :=
  l^(m + 1)*(ExpIntegralE[n, z] - ExpIntegralE[-m, z])/(D[l, x]*(m + n)) /;
  FreeQ[{m, n}, x] && SameZeroQ[l, z, x] && NeQ[m + n, 0]

(* exponential-integral-as-gamma: ExpIntegralE[n, z] is z^(n - 1)*Gamma[1 - n, z].
   Example: ExpIntegralE[n, b*x]/x^n
   Example: ExpIntegralE[2, b*x]/x^2 *)
Int[l_^m_.*ExpIntegralE[n_, z_], x_Symbol] :=
  Dist[l^m*z^n/D[z, x], GammaOverArgument[1 - n, z]] /;
  FreeQ[{m, n}, x] && SameZeroQ[l, z, x] && EqQ[m + n, 0]

(* polynomial-times-generalised-exponential-integral: Integrate by parts, which raises the order.
   Example: (c + d*x)^2*ExpIntegralE[n, a + b*x] *)
Int[u_.*ExpIntegralE[n_, z_], x_Symbol] :=
  -u*ExpIntegralE[n + 1, z]/D[z, x] + IntegralOfItems[ExpIntegralE[n + 1, z], {D[u, x]/D[z, x]}, x] /;
  FreeQ[n, x] && LinearQ[z, x] && PolynomialQ[u, x]

(* elementary-exponential-integral: ExpIntegralE of negative integer order is an exponential times a rational function.
   Example: ExpIntegralE[-2, a + b*x]/(c + d*x) *)
Int[u_*ExpIntegralE[n_, z_], x_Symbol] :=
  Int[Sum[Pochhammer[-n - j + 1, j]/z^(j + 1), {j, 0, -n}]*u*E^-z, x] /;
  ILtQ[n, 0] && LinearQ[z, x] && RationalFunctionQ[u, x]

(* linear-power-times-exponential-integral: Integrate by parts, which lowers the order.
   Example: ExpIntegralE[2, a + b*x]/(c + d*x)^3 *)
Int[(c_. + d_.*x_)^m_*ExpIntegralE[n_, z_], x_Symbol] :=
  (c + d*x)^(m + 1)*ExpIntegralE[n, z]/(d*(m + 1)) +
    D[z, x]/(d*(m + 1))*Int[(c + d*x)^(m + 1)*ExpIntegralE[n - 1, z], x] /;
  FreeQ[{c, d}, x] && LinearQ[z, x] && IGtQ[n, 0] && ILtQ[m + n, 0]

(* polynomial-times-polygamma: Integrate by parts, which lowers the order.
   Example: x*PolyGamma[n, a + b*x] *)
Int[u_.*PolyGamma[n_, z_], x_Symbol] :=
  With[{g = If[n === 0, LogGamma[z], PolyGamma[n - 1, z]]/D[z, x]}, u*g - IntegralOfItems[g, {D[u, x]}, x]] /;
  FreeQ[n, x] && LinearQ[z, x] && PolynomialQ[u, x]

(* polynomial-times-loggamma: Integrate by parts; LogGamma is the polygamma function of order -1.
   Example: LogGamma[a + b*x] *)
Int[u_.*LogGamma[z_], x_Symbol] :=
  u*PolyGamma[-2, z]/D[z, x] - IntegralOfItems[PolyGamma[-2, z], {D[u, x]/D[z, x]}, x] /;
  LinearQ[z, x] && PolynomialQ[u, x]

(* polynomial-times-hurwitz-zeta: Integrate by parts, which lowers the order; order 2 is the trigamma function.
   Example: x*HurwitzZeta[s, a + b*x] *)
Int[u_.*HurwitzZeta[s_, z_], x_Symbol] :=
  With[{g = If[s === 2, PolyGamma[0, z], HurwitzZeta[s - 1, z]/(1 - s)]/D[z, x]}, u*g - IntegralOfItems[g, {D[u, x]}, x]] /;
  FreeQ[s, x] && NeQ[s, 1] && LinearQ[z, x] && PolynomialQ[u, x]

(* polynomial-times-generalized-zeta: Integrate by parts where Re[z] > 0, and Zeta is Hurwitz's function.
   Example: x*Zeta[s, a + b*x] *)
Int[u_.*Zeta[s_, z_], x_Symbol] :=
  With[{g = If[s === 2, PolyGamma[0, z], Zeta[s - 1, z]/(1 - s)]/D[z, x]}, u*g - IntegralOfItems[g, {D[u, x]}, x]] /;
  FreeQ[s, x] && NeQ[s, 1] && LinearQ[z, x] && PolynomialQ[u, x]
