Needs["Primitiva`Internal`"]

(* The closed forms that the base integrals with roots share. Each holds for any choice of Rt; signs only decide
   which of two equal forms is free of I. *)

(* The integral of 1/(a + b*t^2) in t. *)
ArcOfSquare[a_, b_, t_] :=
  If[NegQ[a], -ArcOfPositiveSquare[-a, -b, t], ArcOfPositiveSquare[a, b, t]]

ArcOfPositiveSquare[a_, b_, t_] :=
  If[PosQ[b],
    With[{r = Rt[a, 2], s = Rt[b, 2]}, ArcTan[s*t/r]/(r*s)],
    With[{r = Rt[a, 2], s = Rt[-b, 2]}, ArcTanh[s*t/r]/(r*s)]]

(* The same, where a + b*t^2 has the sign of level for real x. If that puts t beyond 1 in an ArcTanh, 1/t is real. *)
RealArcOfSquare[a_, b_, t_, level_] :=
  If[LtQ[a*b, 0] && LtQ[a*level, 0], -ArcOfSquare[b, a, 1/t], ArcOfSquare[a, b, t]]

(* The integral of 1/Sqrt[k + c*t^2] in t, for a positive k. *)
ArcOfRoot[k_, c_, t_] :=
  If[PosQ[c],
    With[{s = Rt[c, 2]}, ArcSinh[s*t/Sqrt[k]]/s],
    With[{s = Rt[-c, 2]}, ArcSin[s*t/Sqrt[k]]/s]]

(* The integral of 3*t^k/(a + b*t^3) in t, for k = 0 or 1, where w is a constant multiple of a + b*t^3. *)
ArcOfCube[k_, a_, b_, t_, w_] :=
  With[{q = If[NegQ[a], Rt[-a, 3], -Rt[a, 3]], s = If[NegQ[b], -Rt[-b, 3], Rt[b, 3]]},
    Dist[q^(k - 2)/s^(k + 1),
      3/2*Log[If[NegQ[q], s*t - q, q - s*t]] - Log[w]/2 + (2*k - 1)*Sqrt[3]*ArcTan[(1 + 2*s*t/q)/Sqrt[3]]]]

(* The integral of 1/((e + f*x)*s), where s^2 is a + b*x + c*x^2. *)
LinearPoleOverRoot[e_, f_, {a_, b_, c_}, s_, x_] :=
  If[EqQ[b*f, 2*c*e],
    RealArcOfSquare[Compact[b^2/(4*c) - a], 1, s, c]/f,
    -RealArcOfSquare[Compact[c*e^2 - b*e*f + a*f^2], -1, CompactIn[a*f - b*e/2 + (b*f/2 - c*e)*x, x]/s, 4*a*c - b^2]]

(* The integral of (g + h*x)/(p*s), where p = d + e*x + f*x^2 and s^2 = a + b*x + c*x^2 have one axis: the odd part
   is rational in s, and the even part in (x + b/(2*c))/s. *)
CoaxialPoleOverRoot[g_, h_, {d_, e_, f_}, {a_, b_, c_}, s_, x_] :=
  With[{k = Compact[c*d - a*f]},
    h*ArcOfSquare[k, f, s] +
      Compact[g - h*b/(2*c)]*ArcOfSquare[Compact[d - e^2/(4*f)], -k, CompactIn[x + b/(2*c), x]/s]]

(* The same for different axes. Two combinations of p and s^2 are squares of linears L, one for each sign of the root
   q of their resultant, and the integrand is a sum of two rational forms in L/s. *)
PencilTerm[g_, h_, {d_, e_, f_}, {a_, b_, c_}, q_, s_, x_] :=
  With[{k = Compact[c*d - a*f], l = Compact[c*e - b*f]},
    Compact[(g*l - h*k + h*q)/q]*ArcOfSquare[Compact[e*l - 2*f*k + 2*f*q], -1, CompactIn[k - q + l*x, x]/s]]

QuadraticResultant[{d_, e_, f_}, {a_, b_, c_}] := Compact[(c*d - a*f)^2 - (b*d - a*e)*(c*e - b*f)]

QuadraticDiscriminant[{a_, b_, c_}] := Compact[b^2 - 4*a*c]

(* The integral of l/(p*s) for a linear l, where p and s^2 are quadratics, given by their coefficients. *)
QuadraticPoleOverRoot[l_, p_, q_, s_, x_] :=
  With[{g = Coefficient[l, x, 0], h = Coefficient[l, x, 1]},
    If[CoaxialQ[p, q],
      CoaxialPoleOverRoot[g, h, p, q, s, x],
      With[{r = Rt[QuadraticResultant[p, q], 2]}, PencilTerm[g, h, p, q, r, s, x] + PencilTerm[g, h, p, q, -r, s, x]]]]

(* Whether that form exists and is real. *)
RealPencilQ[p_, q_] :=
  With[{r = QuadraticResultant[p, q]},
    NeQ[r, 0] && Not[LtQ[r, 0]] && NeQ[QuadraticDiscriminant[p], 0] && NeQ[QuadraticDiscriminant[q], 0]]

CoaxialQ[{d_, e_, f_}, {a_, b_, c_}] := EqQ[c*e, b*f]

(* The integral of n*t^(k - 1)/(a + b*t^n) in t, where m + 1 = k/n, and w is a constant multiple of a + b*t^n. *)
RootOverBinomial[m_, a_, b_, t_, w_, x_] :=
  Switch[Denominator[m],
    2, 2*ArcOfSquare[a, b, t],
    3, ArcOfCube[3*m + 2, a, b, t, w],
    _, With[{n = Denominator[m]}, n*Subst[Int[x^(n*(m + 1) - 1)/(a + b*x^n), x], x, t]]]
