Needs["Primitiva`Internal`"]

(* The integral of r(t)/y in z, where t = z^2 and y^2 = a + b*t + c*t^2. Every elliptic integral ends here.

   z, t and y are expressions in x, and y may be either root: each form is (integrand)/(derivative of the elliptic
   function) times that function, and the square of that quotient is constant.
   r is {r0, r1, poles}, which stands for r0 + r1*t + the sum of rho/(t - t0) over the pairs {rho, t0} in poles.
   A branch point is {t1, w}, where t1 is a root of y^2, and w is 1 - t/t1 written in x. *)

(* Chooses by the roots in t. *)
EvenQuarticForm[r_, z_, t_, y_, {a_, b_, c_}] :=
  With[{discriminant = Simplify[b^2 - 4*a*c]},
    If[PosQ[c/a] && Not[GtQ[discriminant, 0]],
      HalfAngleForm[r, z, t, y, {a, b, c}],
      RootedQuarticForm[r, z, t, y, {a, b, c}]]]

(* Some square root of v: Sqrt[-c^2] rather than I*c. *)
RootWithoutI[v_] := With[{q = Rt[v, 2]}, If[RationalQ[NumericFactor[q]], q, Sqrt[Simplify[v]]]]

RootedQuarticForm[r_, z_, t_, y_, {a_, 0, c_}] :=
  With[{t1 = RootWithoutI[-a/c]},
    SineForm[r, z, y, a, {t1, 1 - t/t1}, {-t1, 1 + t/t1}]]

RootedQuarticForm[r_, z_, t_, y_, {a_, b_, c_}] :=
  Module[{q, t1, t2},
    q = RootWithoutI[b^2 - 4*a*c];
    t1 = Simplify[(q - b)/(2*c)];
    t2 = Simplify[-(q + b)/(2*c)];
    FactoredQuarticForm[r, z, y, a, {t1, 1 - t/t1}, {t2, 1 - t/t2}]]

(* Chooses an amplitude that is real where y is, and among two such the one that is real the longest or needs no F. *)
FactoredQuarticForm[{r0_, r1_, poles_}, z_, y_, a_, {t1_, w1_}, {t2_, w2_}] :=
  Module[{left1, left2, swap, one, two},
    left1 = NegativeRootQ[t1];
    left2 = NegativeRootQ[t2];
    swap = Which[
      left1 =!= left2, left1,
      GtQ[t1/t2, 0] && (left1 || LtQ[a, 0]), GtQ[t2/t1, 1],
      r1 =!= 0 && poles === {} && EqQ[r0 + r1*t1, 0], True,
      r1 =!= 0 && poles === {} && EqQ[r0 + r1*t2, 0], False,
      True, GtQ[t1/t2, 1]];
    one = If[swap, {t2, w2}, {t1, w1}];
    two = If[swap, {t1, w1}, {t2, w2}];
    Which[
      left1 && left2, TangentForm[{r0, r1, poles}, z, y, one, two],
      LtQ[a, 0] && GtQ[t1, 0] && GtQ[t2, 0], CosineForm[{r0, r1, poles}, z, y, a, one, two],
      True, SineForm[{r0, r1, poles}, z, y, a, one, two]]]

(* A symbolic sum can take either sign, so it does not count. *)
NegativeRootQ[t_] :=
  LtQ[t, 0] || (NegQ[t] && Not[AnyTrue[FactorsOf[t], SumQ[PowerBase[#]] &]])

(* Sin[phi]^2 = t/t1. *)
SineForm[{r0_, r1_, poles_}, z_, y_, a_, {t1_, w1_}, {t2_, w2_}] :=
  Module[{q, m, phi},
    q = Rt[1/t1, 2];
    m = Simplify[t1/t2];
    phi = ArcSin[q*z];
    If[LtQ[m, 0], RootsOver[w1, w2, 1/a, y], Sqrt[w1]*Sqrt[w2]/y]/q*
      (Simplify[r0 + r1*t2]*EllipticF[phi, m] - Simplify[r1*t2]*EllipticE[phi, m] -
        Sum[Simplify[rho/t0]*EllipticPi[Simplify[t1/t0], phi, m], {{rho, t0}, poles}])]

(* Cos[phi]^2 = t/t1, for 0 < t2 < t1 and a y that is real between them. An imaginary cosine puts phi on a branch cut
   of the elliptic functions, and only a principal root puts it on the side where they have their usual derivatives. *)
CosineForm[{r0_, r1_, poles_}, z_, y_, a_, {t1_, w1_}, {t2_, w2_}] :=
  Module[{q, m, root, phi, delta},
    q = Rt[1/t1, 2];
    m = Simplify[t1/(t1 - t2)];
    root = If[RealValuedQ[z], z, Sqrt[z^2]];
    phi = ArcCos[q*root];
    delta = Simplify[t2/(t2 - t1)]*w2;
    -RootsOver[w1, delta, Simplify[t2/(a*(t2 - t1))], y]*root/(q*z)*
      (Simplify[r0 + r1*t2]*EllipticF[phi, m] + Simplify[r1*(t1 - t2)]*EllipticE[phi, m] +
        Sum[Simplify[rho/(t1 - t0)]*EllipticPi[Simplify[t1/(t1 - t0)], phi, m], {{rho, t0}, poles}])]

(* Sqrt[v]*Sqrt[w]/y, where v*w = k*y^2 and some sum of positive multiples of v and w is 1. They then lie on opposite
   sides of the real axis, so their roots may be joined. *)
RootsOver[v_, w_, k_, y_] :=
  With[{apart = Sqrt[v]*Sqrt[w]/y, joined = Sqrt[k*y^2]/y},
    If[LeafCount[joined] < LeafCount[apart], joined, apart]]

(* Tan[phi]^2 = -t/t1. If t1/t2 > 1, the root of w2/w1 is the quotient of the roots. Otherwise ArcTan would lie on
   the wrong side of a branch cut of the elliptic functions where w1 < 0 < w2, so phi is given by its sine. *)
TangentForm[{r0_, r1_, poles_}, z_, y_, {t1_, w1_}, {t2_, w2_}] :=
  Module[{q, m, phi},
    q = Rt[-1/t1, 2];
    m = Simplify[1 - t1/t2];
    phi = If[GtQ[t1/t2, 1], ArcTan[q*z], ArcSin[q*z*Sqrt[1/w1]]];
    -Simplify[r1*t2]*z*w2/y + If[GtQ[t1/t2, 1], Sqrt[w1]*Sqrt[w2], w1*Sqrt[w2/w1]]/(q*y)*
      (Simplify[r0 + Sum[rho/(t1 - t0), {{rho, t0}, poles}]]*EllipticF[phi, m] + Simplify[r1*t2]*EllipticE[phi, m] +
        Sum[Simplify[rho*t1/(t0*(t0 - t1))]*EllipticPi[Simplify[1 - t1/t0], phi, m], {{rho, t0}, poles}])]

(* Tan[phi/2]^2 = t/s with s^2 = a/c. A pole is a function of Cos[phi]: its even part gives Pi, its odd part an arctangent. *)
HalfAngleForm[{r0_, r1_, poles_}, z_, t_, y_, {a_, b_, c_}] :=
  Module[{q, s, m, phi, first, third, odd},
    q = Rt[c/a, 4];
    s = 1/q^2;
    m = Simplify[1/2 - b*s/(4*a)];
    phi = 2*ArcTan[q*z];
    first = Simplify[r0 + r1*s + Sum[If[EqQ[t0, -s], rho/(2*s), -rho/(s + t0)], {{rho, t0}, poles}]];
    third = Total[Map[HalfAnglePole[#, s, phi, m] &, poles]];
    odd = Sum[Simplify[-rho/(2*t0)]*ArcOfSquare[1, Simplify[-(a/t0 + b + c*t0)], z/y], {{rho, t0}, poles}];
    odd + Simplify[r1/c]*z*y/(s + t) + q*(s + t)*Sqrt[y^2/(c*(s + t)^2)]/(2*y)*
      (first*EllipticF[phi, m] - Simplify[2*r1*s]*EllipticE[phi, m] + third)]

HalfAnglePole[{rho_, t0_}, s_, phi_, m_] :=
  If[EqQ[t0^2, s^2], 0, Simplify[rho*(t0 - s)/(2*t0*(t0 + s))]*EllipticPi[Simplify[(s + t0)^2/(4*s*t0)], phi, m]]
