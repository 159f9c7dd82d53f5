Needs["Primitiva`Internal`"]

(* Transform[f[c*x^p], x, s] is {the integral of y^(s - 1)*f[y] from 0 to Infinity, c, p}. The method requires c > 0, so an
   odd or even function takes Abs[c]. The poles of a Gamma function with a positive slope lie left of the strip of
   convergence and the others right of it, which is how the conditions are read off: 1/s is written as a quotient. *)

Transform[{e_, p_}, x_, s_] := {Gamma[e + 1]*Gamma[s]/Gamma[s + e + 1], 1, p}

Transform[E^(c_.*x_^p_.), x_, s_] := {Gamma[s], -c, p} /; FreeQ[{c, p}, x]

Transform[(1 + c_.*x_^p_.)^e_, x_, s_] := {Gamma[s]*Gamma[-e - s]/Gamma[-e], c, p} /; FreeQ[{c, e, p}, x]

Transform[Log[1 + c_.*x_^p_.], x_, s_] := {Gamma[1 + s]*Gamma[-s]^2/Gamma[1 - s], c, p} /; FreeQ[{c, p}, x]

Transform[AiryAi[c_*x_^p_.], x_, s_] :=
  {3^(2*s/3 - 7/6)*Gamma[s/3]*Gamma[(s + 1)/3]/(Gamma[5/6 - s/3]*Gamma[1/6 + s/3]), -c, p} /;
  FreeQ[{c, p}, x] && NegQ[c]

Transform[F_[c_.*x_^p_.], x_, s_] :=
  With[{{m, parity} = TransformOf[F, s]}, WithParity[m, parity, c, p]] /;
  FreeQ[{c, p}, x]

Transform[F_[n_, c_.*x_^p_.], x_, s_] :=
  With[{{m, parity} = TransformOf[F, n, s]}, WithParity[m, parity, c, p]] /;
  FreeQ[{c, n, p}, x]

(* A parity is an integer, or else the function has none.  *)

WithParity[m_, parity_, c_, p_] :=
  If[IntegerQ[parity] && !ProvablyQ[c > 0] && ProvablyQ[Element[c, Reals]],
    {If[OddQ[parity], Sign[c], 1]*m, Abs[c], p},
    {m, c, p}]

OddTransform[m_] := {m, 1}

EvenTransform[m_] := {m, 0}

OneSided[m_] := {m, False}

TransformOf[Sin, s_] := OddTransform[Sqrt[Pi]*2^(s - 1)*Gamma[(1 + s)/2]/Gamma[1 - s/2]]

TransformOf[Cos, s_] := EvenTransform[Sqrt[Pi]*2^(s - 1)*Gamma[s/2]/Gamma[(1 - s)/2]]

TransformOf[ArcTan, s_] := OddTransform[Gamma[(1 + s)/2]*Gamma[(1 - s)/2]*Gamma[-s/2]/(4*Gamma[1 - s/2])]

TransformOf[ArcCot, s_] := OddTransform[Gamma[(1 + s)/2]*Gamma[(1 - s)/2]*Gamma[s/2]/(4*Gamma[1 + s/2])]

TransformOf[ArcSinh, s_] := OddTransform[Gamma[(1 + s)/2]*Gamma[-s/2]^2/(4*Sqrt[Pi]*Gamma[1 - s/2])]

TransformOf[Erf, s_] := OddTransform[Gamma[(1 + s)/2]*Gamma[-s/2]/(2*Sqrt[Pi]*Gamma[1 - s/2])]

TransformOf[Erfc, s_] := OneSided[Gamma[(1 + s)/2]*Gamma[s/2]/(2*Sqrt[Pi]*Gamma[1 + s/2])]

TransformOf[SinIntegral, s_] := OddTransform[Sqrt[Pi]*2^(s - 2)*Gamma[(1 + s)/2]*Gamma[-s/2]/Gamma[1 - s/2]^2]

TransformOf[CosIntegral, s_] := OneSided[-Sqrt[Pi]*2^(s - 2)*Gamma[s/2]^2/(Gamma[(1 - s)/2]*Gamma[1 + s/2])]

TransformOf[FresnelS, s_] :=
  OddTransform[(4/Pi)^(s/2)*Gamma[(3 + s)/4]*Gamma[-s/4]/(8*Gamma[(3 - s)/4]*Gamma[1 - s/4])]

TransformOf[FresnelC, s_] :=
  OddTransform[(4/Pi)^(s/2)*Gamma[(1 + s)/4]*Gamma[-s/4]/(8*Gamma[(1 - s)/4]*Gamma[1 - s/4])]

TransformOf[AiryAi, s_] := OneSided[3^(2*s/3 - 7/6)*Gamma[s/3]*Gamma[(s + 1)/3]/(2*Pi)]

TransformOf[AiryAiPrime, s_] := OneSided[-3^(2*s/3 - 5/6)*Gamma[s/3]*Gamma[(s + 2)/3]/(2*Pi)]

TransformOf[BesselJ, n_, s_] := {2^(s - 1)*Gamma[(n + s)/2]/Gamma[1 + (n - s)/2], n}

TransformOf[BesselY, n_, s_] :=
  OneSided[-2^(s - 1)*Gamma[(s + n)/2]*Gamma[(s - n)/2]/(Gamma[(1 + s - n)/2]*Gamma[(1 - s + n)/2])]

TransformOf[BesselK, n_, s_] := OneSided[2^(s - 2)*Gamma[(s + n)/2]*Gamma[(s - n)/2]]

TransformOf[SphericalBesselJ, n_, s_] := {Sqrt[Pi]*2^(s - 2)*Gamma[(n + s)/2]/Gamma[(3 + n - s)/2], n}

TransformOf[ExpIntegralE, n_, s_] := OneSided[Gamma[s]*Gamma[s + n - 1]/Gamma[s + n]]

TransformOf[Gamma, a_, s_] := OneSided[Gamma[s]*Gamma[s + a]/Gamma[s + 1]]

Transform[ExpIntegralEi[c_.*x_^p_.], x_, s_] := {-Gamma[s]^2/Gamma[s + 1], -c, p} /; FreeQ[{c, p}, x]

(* SeriesForm[f, x] is {factor, k, upper, lower, c, q}, where f is factor*x^k*HypergeometricPFQ[upper, lower, c*x^q]. *)

SeriesForm[E^(c_.*x_^p_.), x_] := {1, 0, {}, {}, c, p} /; FreeQ[{c, p}, x]

SeriesForm[(1 + c_.*x_^p_.)^e_, x_] := {1, 0, {-e}, {}, -c, p} /; FreeQ[{c, e, p}, x]

SeriesForm[Log[1 + c_.*x_^p_.], x_] := {c, p, {1, 1}, {2}, -c, p} /; FreeQ[{c, p}, x]

SeriesForm[f : F_[n___, c_.*x_^p_.], x_] :=
  With[{{{factor, k, upper, lower, b, q}} = SeriesOf[f]}, {factor*c^k, p*k, upper, lower, b*c^q, p*q}] /;
  FreeQ[{c, p, n}, x]

(* The same in the function's own argument, as SeriesForms gives it for the functions of Bessel's kin. *)

SeriesOf[_Sin] := {{1, 1, {}, {3/2}, -1/4, 2}}

SeriesOf[_Sinh] := {{1, 1, {}, {3/2}, 1/4, 2}}

SeriesOf[_Cos] := {{1, 0, {}, {1/2}, -1/4, 2}}

SeriesOf[_Cosh] := {{1, 0, {}, {1/2}, 1/4, 2}}

SeriesOf[ArcTan[_]] := {{1, 1, {1/2, 1}, {3/2}, -1, 2}}

SeriesOf[_Erf] := {{2/Sqrt[Pi], 1, {1/2}, {3/2}, -1, 2}}

SeriesOf[_Erfi] := {{2/Sqrt[Pi], 1, {1/2}, {3/2}, 1, 2}}

SeriesOf[_SinIntegral] := {{1, 1, {1/2}, {3/2, 3/2}, -1/4, 2}}

SeriesOf[_SinhIntegral] := {{1, 1, {1/2}, {3/2, 3/2}, 1/4, 2}}

SeriesOf[Hypergeometric1F1[a_, b_, _]] := {{1, 0, {a}, {b}, 1, 1}}

SeriesOf[Hypergeometric2F1[a_, b_, c_, _]] := {{1, 0, {a, b}, {c}, 1, 1}}

SeriesOf[f_] :=
  SeriesForms[f] /;
  MemberQ[{BesselJ, BesselI, SphericalBesselJ, StruveH, StruveL, LaguerreL, Hypergeometric0F1, EllipticK, EllipticE}, Head[f]]

(* Two functions of Bessel's type with one argument multiply to a single series. *)

ProductSeries[{u_, j_, {}, {a_}, c_, q_}, {v_, k_, {}, {b_}, c_, q_}] :=
  {u*v, j + k, {(a + b)/2, (a + b - 1)/2}, {a, b, a + b - 1}, 4*c, q} /;
  NeQ[a + b, 1]
