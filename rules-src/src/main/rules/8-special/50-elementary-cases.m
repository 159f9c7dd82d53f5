(* WrittenOut[f] is f in elementary functions where its degree or order allows that; or else f. *)

(* Longer sums than this are better left to the differential equation. *)
SmallIntegerQ[n_] := IntegerQ[n] && -200 <= n <= 200

WrittenOut[LegendreP[n_?SmallIntegerQ, z_]] :=
  With[{m = Max[n, -n - 1]},
    Sum[(-1)^k*Binomial[m, k]*Binomial[2*m - 2*k, m]*z^(m - 2*k)/2^m, {k, 0, Quotient[m, 2]}]]

WrittenOut[ChebyshevT[n_?SmallIntegerQ, z_]] :=
  With[{m = Abs[n]}, Sum[(-1)^k*m*Binomial[m - k, k]*(2*z)^(m - 2*k)/(2*(m - k)), {k, 0, Quotient[m, 2]}]]

WrittenOut[ChebyshevU[n_?SmallIntegerQ, z_]] :=
  With[{m = Max[n, -n - 2]}, Sum[Sign[n + 1]*(-1)^k*Binomial[m - k, k]*(2*z)^(m - 2*k), {k, 0, Quotient[m, 2]}]]

WrittenOut[HermiteH[n_?SmallIntegerQ, z_]] :=
  Sum[(-1)^k*Pochhammer[n - 2*k + 1, 2*k]*(2*z)^(n - 2*k)/k!, {k, 0, Quotient[n, 2]}] /; n > 0

WrittenOut[HermiteH[-1, z_]] := Sqrt[Pi]*E^z^2*Erfc[z]/2

WrittenOut[LaguerreL[n_?SmallIntegerQ, z_]] := If[n > 0, LaguerreSum[n, 0, z], E^z*LaguerreSum[-n - 1, 0, -z]]

WrittenOut[LaguerreL[n_?SmallIntegerQ, a_, z_]] := LaguerreSum[n, a, z] /; n > 0

WrittenOut[HypergeometricU[n_?SmallIntegerQ, b_, z_]] := (-1)^n*(-n)!*LaguerreSum[-n, b - 1, z] /; n < 0

LaguerreSum[n_, a_, z_] := Binomial[n + a, n] + Sum[Binomial[n + a, n - k]*(-z)^k/k!, {k, 1, n}]

(* At the order n + 1/2, Hankel's expansion for large z ends. These are its terms {k, coefficient/z^(k + 1)}. *)
HankelTerms[n_, z_] := Table[{k, Pochhammer[n - k + 1, 2*k]/(2^k*k!*z^(k + 1))}, {k, 0, Max[n, -n - 1]}]

SphericalSum[n_, phase_, z_] := Sum[t*Sin[z + (k - n - phase)*Pi/2], {{k, t}, HankelTerms[n, z]}]

HalfOrderQ[n_] := SmallIntegerQ[n - 1/2]

WrittenOut[SphericalBesselJ[n_?SmallIntegerQ, z_]] := SphericalSum[n, 0, z]

WrittenOut[SphericalBesselY[n_?SmallIntegerQ, z_]] := SphericalSum[n, 1, z]

WrittenOut[BesselJ[n_?HalfOrderQ, z_]] := Sqrt[2/Pi]*Sqrt[z]*SphericalSum[n - 1/2, 0, z]

WrittenOut[BesselY[n_?HalfOrderQ, z_]] := Sqrt[2/Pi]*Sqrt[z]*SphericalSum[n - 1/2, 1, z]

WrittenOut[BesselI[n_?HalfOrderQ, z_]] :=
  Sqrt[2/Pi]*Sqrt[z]*Sum[(-1)^k*t*If[EvenQ[k + n - 1/2], Sinh[z], Cosh[z]], {{k, t}, HankelTerms[n - 1/2, z]}]

WrittenOut[BesselK[n_?HalfOrderQ, z_]] := Sqrt[Pi/2]*Sqrt[z]*E^-z*Total[Map[Last, HankelTerms[n - 1/2, z]]]

WrittenOut[StruveH[n_?HalfOrderQ, z_]] := WrittenOut[BesselY[n, z]] + StruveExcess[n, 1, z]

WrittenOut[StruveL[n_?HalfOrderQ, z_]] := WrittenOut[BesselI[-n, z]] - StruveExcess[n, -1, z]

StruveExcess[n_, s_, z_] :=
  Sum[s^k*Gamma[k + 1/2]*z^(n - 2*k - 1)/(2^(n - 2*k - 1)*Pi*Gamma[n + 1/2 - k]), {k, 0, n - 1/2}]

WrittenOut[Binomial[z_, k_?SmallIntegerQ]] := Binomial[z, k] /; k > 0

WrittenOut[Binomial[z_, w_]] := Binomial[z, Expand[z - w]] /; SmallIntegerQ[Expand[z - w]] && Expand[z - w] > 0

WrittenOut[Pochhammer[z_, k_?SmallIntegerQ]] := Pochhammer[z, k]

WrittenOut[Beta[z_, n_?SmallIntegerQ]] := (n - 1)!/Pochhammer[z, n] /; n > 0

WrittenOut[Beta[n_?SmallIntegerQ, z_]] := (n - 1)!/Pochhammer[z, n] /; n > 0

WrittenOut[f_] := f
