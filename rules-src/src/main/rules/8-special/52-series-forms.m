(* SeriesForms[f] lists {c, p, above, below, s, k}: f is the sum of c*z^p*HypergeometricPFQ[above, below, s*z^k], where z
   is the argument of its special functions. It is False if there is no such sum. *)

ScaledForms[forms_, factor_, rise_] := Table[{factor*c, p + rise, a, b, s, k}, {{c, p, a, b, s, k}, forms}]

BesselForms[n_, sign_] := {{1/(2^n*Gamma[n + 1]), n, {}, {n + 1}, sign/4, 2}}

BesselProductForms[m_, n_, sign_] :=
  {{1/(2^(m + n)*Gamma[m + 1]*Gamma[n + 1]), m + n, {(m + n + 1)/2, (m + n)/2 + 1}, {m + 1, n + 1, m + n + 1}, sign, 2}}

TwinTable[BesselFamilies, {$Bessel, $Struve, $Odd, $Even, $Sign},
  "ordinary" -> {BesselJ, StruveH, Sin, Cos, -1},
  "modified" -> {BesselI, StruveL, Sinh, Cosh, 1}]

BeginTwins[BesselFamilies]
SeriesForms[$Bessel[n_, z_]] := BesselForms[n, $Sign]

SeriesForms[$Bessel[n_, z_]^2] := BesselProductForms[n, n, $Sign]

SeriesForms[$Bessel[m_, z_]*$Bessel[n_, z_]] := BesselProductForms[m, n, $Sign]

SeriesForms[$Odd[z_]*$Bessel[n_, z_]] := ScaledForms[BesselProductForms[1/2, n, $Sign], Sqrt[Pi/2], 1/2]

SeriesForms[$Even[z_]*$Bessel[n_, z_]] := ScaledForms[BesselProductForms[-1/2, n, $Sign], Sqrt[Pi/2], 1/2]

SeriesForms[$Struve[n_, z_]] := {{1/(2^n*Sqrt[Pi]*Gamma[n + 3/2]), n + 1, {1}, {3/2, n + 3/2}, $Sign/4, 2}}
EndTwins[]

SeriesForms[E^w_*BesselI[n_, z_]] :=
  {{1/(2^n*Gamma[n + 1]), n, {n + 1/2}, {2*n + 1}, 2*Simplify[w/z], 1}} /; EqQ[w, z] || EqQ[w, -z]

SeriesForms[BesselY[n_, z_]] :=
  Join[ScaledForms[BesselForms[n, -1], Cot[Pi*n], 0], ScaledForms[BesselForms[-n, -1], -Csc[Pi*n], 0]] /; !IntegerQ[n]

SeriesForms[BesselK[n_, z_]] :=
  ScaledForms[Join[BesselForms[-n, 1], ScaledForms[BesselForms[n, 1], -1, 0]], Pi*Csc[Pi*n]/2, 0] /; !IntegerQ[n]

SeriesForms[SphericalBesselJ[n_, z_]] := ScaledForms[BesselForms[n + 1/2, -1], Sqrt[Pi/2], -1/2]

SeriesForms[SphericalBesselY[n_, z_]] := ScaledForms[SeriesForms[BesselY[n + 1/2, z]], Sqrt[Pi/2], -1/2]

TwinTable[AiryPairs, {$Airy, $Prime}, "ai" -> {AiryAi, AiryAiPrime}, "bi" -> {AiryBi, AiryBiPrime}]

BeginTwins[AiryPairs]
SeriesForms[$Airy[z_]] := {{$Airy[0], 0, {}, {2/3}, 1/9, 3}, {$Prime[0], 1, {}, {4/3}, 1/9, 3}}

SeriesForms[$Prime[z_]] := {{$Prime[0], 0, {}, {1/3}, 1/9, 3}, {$Airy[0]/2, 2, {}, {5/3}, 1/9, 3}}
EndTwins[]

SeriesForms[EllipticK[z_]] := {{Pi/2, 0, {1/2, 1/2}, {1}, 1, 1}}

SeriesForms[EllipticE[z_]] := {{Pi/2, 0, {-1/2, 1/2}, {1}, 1, 1}}

SeriesForms[Hypergeometric0F1[b_, z_]] := {{1, 0, {}, {b}, 1, 1}}

SeriesForms[E^w_*Hypergeometric1F1[a_, b_, z_]] := {{1, 0, {b - a}, {b}, -1, 1}} /; EqQ[w, -z]

SeriesForms[HypergeometricU[a_, b_, z_]] :=
  {{Gamma[1 - b]/Gamma[a - b + 1], 0, {a}, {b}, 1, 1}, {Gamma[b - 1]/Gamma[a], 1 - b, {a - b + 1}, {2 - b}, 1, 1}} /;
  !IntegerQ[b]

SeriesForms[LaguerreL[n_, z_]] := {{1, 0, {-n}, {1}, 1, 1}}

SeriesForms[LaguerreL[n_, a_, z_]] := {{Gamma[n + a + 1]/(Gamma[n + 1]*Gamma[a + 1]), 0, {-n}, {a + 1}, 1, 1}}

SeriesForms[HermiteH[n_, z_]] :=
  {{2^n*Sqrt[Pi]/Gamma[(1 - n)/2], 0, {-n/2}, {1/2}, 1, 2}, {-2^(n + 1)*Sqrt[Pi]/Gamma[-n/2], 1, {(1 - n)/2}, {3/2}, 1, 2}}

(* Kummer's transformation takes the weight into each series. *)
SeriesForms[E^w_*(f_LaguerreL | f_HermiteH | f_HypergeometricU)] :=
  With[{forms = SeriesForms[f]},
    Table[{c, p, {First[b] - First[a]}, b, -1, k}, {{c, p, a, b, _, k}, forms}] /; ListQ[forms] && EqQ[w, -Last[f]^Last[First[forms]]]]

SeriesForms[LegendreP[n_, z_]] :=
  {{Sqrt[Pi]/(Gamma[(1 - n)/2]*Gamma[1 + n/2]), 0, {-n/2, (n + 1)/2}, {1/2}, 1, 2},
    {-2*Sqrt[Pi]/(Gamma[(n + 1)/2]*Gamma[-n/2]), 1, {(1 - n)/2, 1 + n/2}, {3/2}, 1, 2}}

SeriesForms[ChebyshevT[n_, z_]] :=
  {{Cos[Pi*n/2], 0, {-n/2, n/2}, {1/2}, 1, 2}, {n*Sin[Pi*n/2], 1, {(1 - n)/2, (1 + n)/2}, {3/2}, 1, 2}}

SeriesForms[ChebyshevU[n_, z_]] :=
  {{Cos[Pi*n/2], 0, {-n/2, 1 + n/2}, {1/2}, 1, 2}, {(n + 1)*Sin[Pi*n/2], 1, {(1 - n)/2, (3 + n)/2}, {3/2}, 1, 2}}

SeriesForms[f_] := False
