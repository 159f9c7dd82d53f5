(* Partners[f] lists {g, w}: g solves the equation of f, and f*g' - f'*g is w. *)

Partners[BesselJ[n_, z_]] :=
  Join[{{BesselY[n, z], 2/(Pi*z)}}, If[IntegerQ[n], {}, {{BesselJ[-n, z], -2*Sin[Pi*n]/(Pi*z)}}]]

Partners[BesselY[n_, z_]] := {{BesselJ[n, z], -2/(Pi*z)}}

Partners[BesselI[n_, z_]] :=
  Join[{{BesselK[n, z], -1/z}}, If[IntegerQ[n], {}, {{BesselI[-n, z], -2*Sin[Pi*n]/(Pi*z)}}]]

Partners[BesselK[n_, z_]] := {{BesselI[n, z], 1/z}}

Partners[SphericalBesselJ[n_, z_]] := {{SphericalBesselY[n, z], 1/z^2}}

Partners[SphericalBesselY[n_, z_]] := {{SphericalBesselJ[n, z], -1/z^2}}

Partners[AiryAi[z_]] := {{AiryBi[z], 1/Pi}}

Partners[AiryBi[z_]] := {{AiryAi[z], -1/Pi}}

Partners[AiryAiPrime[z_]] := {{AiryBiPrime[z], -z/Pi}}

Partners[AiryBiPrime[z_]] := {{AiryAiPrime[z], z/Pi}}

Partners[EllipticK[z_]] := {{EllipticK[1 - z], -Pi/(4*z*(1 - z))}}

Partners[f_] := {}
