(* The second stage of a real answer. Where the integrand is real, the real part of an antiderivative is one too. *)

Needs["Primitiva`Internal`"]

(* real-already: Every part is real.
   Example: RealSlope[Log[1 + x^2] + ArcSin[x], {1 - x^2}] *)
Int[RealSlope[u_, w_], x_Symbol] :=
  u /;
  RealInQ[u, w, x]

(* real-sum: Take real parts term by term.
   Example: RealSlope[x + Log[x], {}] *)
Int[RealSlope[u_Plus, w_], x_Symbol] :=
  Sum[If[RealInQ[term, w, x], term, Int[RealSlope[term, w], x]], {term, TermList[u]}]

(* real-multiple-of-sum: A real constant stays outside.
   Example: RealSlope[(x + Log[x])/3, {}] *)
Int[RealSlope[c_*u_Plus, w_], x_Symbol] :=
  With[{real = IntHide[RealSlope[u, w], x]}, c*real /; FreeQ[real, Int]] /;
  FreeQ[c, x] && RealInQ[c, w, x]

(* real-logarithm: The real part of a logarithm is the logarithm of the size.
   Example: RealSlope[x*Log[x - 1], {}]
   Example: RealSlope[Log[-1 - x^2], {}] *)
Int[RealSlope[g_.*Log[u_], w_], x_Symbol] :=
  g*Log[SizeIn[u, w, x]] /;
  RealInQ[{g, u}, w, x]

(* The absolute value of a real u, with Abs only if u may change its sign. *)
SizeIn[u_, w_, x_Symbol] :=
  With[{sign = SignIn[u, w, x]}, If[sign === 0, Abs[u], sign*u]]

(* real-arctanh-of-conjugates: Where the two logarithms of an inverse hyperbolic tangent sum to a constant, one will do.
   Example: RealSlope[ArcTanh[x/Sqrt[x^2 - 1]], {x^2 - 1}]
   Example: RealSlope[ArcTanh[x/Sqrt[a + x^2]], {a + x^2}] *)
Int[RealSlope[c_.*ArcTanh[u_], w_], x_Symbol] :=
  With[{top = Numerator[u], bottom = Denominator[u]},
    c*Log[SizeIn[top + bottom, w, x]] /; FreeQ[Expand[top^2 - bottom^2], x]] /;
  FreeQ[c, x] && !FreeQ[Numerator[u], x] && !FreeQ[Denominator[u], x] && LeafCount[u] < 60 && RealInQ[{c, u}, w, x]

(* real-arctanh: Beyond 1 the real part is the inverse hyperbolic cotangent, and on both sides a logarithm.
   Example: RealSlope[ArcTanh[Cosh[x]], {}]
   Example: RealSlope[ArcTanh[Sqrt[1 + 2*x^2]/x], {}]
   Example: RealSlope[x*ArcTanh[x/2], {}]
   Example: RealSlope[ArcCoth[x], {}] *)
Int[RealSlope[g_.*(F:ArcTanh | ArcCoth)[u_], w_], x_Symbol] :=
  g*RealArcTanh[u, w, x] /;
  RealInQ[{g, u}, w, x]

RealArcTanh[u_, w_, x_Symbol] :=
  Which[
    RealInQ[ArcTanh[u], w, x], ArcTanh[u],
    RealInQ[ArcTanh[1/u], w, x], If[FreeQ[Denominator[u], x], ArcCoth[u], ArcTanh[1/u]],
    True, With[{quotient = Shorten[Denominator[u] + Numerator[u], x]/Shorten[Denominator[u] - Numerator[u], x]},
      Log[SizeIn[quotient, w, x]]/2]]

(* real-arccosh: Left of -1 the inverse hyperbolic cosine has the real part that it has right of 1.
   Example: RealSlope[ArcCosh[x], {x^2 - 1}] *)
Int[RealSlope[g_.*ArcCosh[u_], w_], x_Symbol] :=
  g*ArcCosh[SizeIn[u, w, x]] /;
  RealInQ[{g, u}, w, x] && SignIn[u^2 - 1, w, x] === 1

(* real-cosine-integral: The cosine integrals are a logarithm and an even function.
   Example: RealSlope[CosIntegral[x], {}]
   Example: RealSlope[x*CoshIntegral[1 - x], {}] *)
Int[RealSlope[g_.*(F:CosIntegral | CoshIntegral)[u_], w_], x_Symbol] :=
  g*F[SizeIn[u, w, x]] /;
  RealInQ[{g, u}, w, x]

(* real-exponential-integral: Lower the order to 1, where the real part is that of Ei.
   Example: RealSlope[ExpIntegralE[3, x], {}]
   Example: RealSlope[ExpIntegralE[-2, x], {}] *)
Int[RealSlope[g_.*ExpIntegralE[n_Integer, u_], w_], x_Symbol] :=
  g*RealExpIntegral[n, u] /;
  -30 < n < 30 && RealInQ[{g, u}, w, x]

(* real-gamma-of-whole-order: An incomplete gamma function of a whole order is an exponential integral.
   Example: RealSlope[Gamma[-1, x], {}] *)
Int[RealSlope[g_.*Gamma[n_Integer, u_], w_], x_Symbol] :=
  g*u^n*RealExpIntegral[1 - n, u] /;
  -30 < n < 30 && RealInQ[{g, u}, w, x]

RealExpIntegral[n_, u_] :=
  Which[
    n > 1, (E^-u - u*RealExpIntegral[n - 1, u])/(n - 1),
    n === 1, -ExpIntegralEi[-u],
    True, E^-u*Sum[Pochhammer[1 - n - k, k]/u^(k + 1), {k, 0, -n}]]

(* real-polylogarithm: Beyond 1, invert the argument.
   Example: RealSlope[PolyLog[2, 1 + x^2], {}]
   Example: RealSlope[x*PolyLog[3, x], {}]
   Example: RealSlope[PolyLog[4, x], {x - 1}] *)
Int[RealSlope[g_.*PolyLog[n_Integer, u_], w_], x_Symbol] :=
  With[{above = (1 + u + Abs[1 - u])/2, below = (1 + u - Abs[1 - u])/2},
    If[SignIn[u - 1, w, x] === 1,
      g*(InversionTerms[n, Log[u]] - (-1)^n*PolyLog[n, 1/u]),
      g*(InversionTerms[n, Log[above]] - InversionTerms[n, 0] - (-1)^n*PolyLog[n, 1/above] +
        (-1)^n*PolyLog[n, 1] + PolyLog[n, below])]] /;
  1 < n < 12 && RealInQ[{g, u}, w, x]

(* The real part of PolyLog[n, E^t] + (-1)^n*PolyLog[n, E^-t], for t above 0. *)
InversionTerms[n_, t_] :=
  Sum[2*Zeta[2*k]*If[n === 2*k, 1, t^(n - 2*k)]/Factorial[n - 2*k], {k, Quotient[n, 2]}] - t^n/Factorial[n]

(* real-elliptic-amplitude: Bring the amplitude into the first half turn, which drops complex whole periods.
   Example: RealSlope[EllipticE[x/2, 2], {Cos[x]}] *)
Int[RealSlope[c_.*(F:EllipticE | EllipticF)[t_, m_], w_], x_Symbol] :=
  c*F[ArcTan[Tan[t]], m] /;
  FreeQ[{c, m}, x] && RealInQ[c*F[ArcTan[Tan[t]], m], w, x]

(* real-product-with-sum: Multiply out a sum that is not real.
   Example: RealSlope[x*(1 + x + Log[x])^2, {}] *)
Int[RealSlope[g_.*(u_Plus)^n_., w_], x_Symbol] :=
  With[{real = Total[Select[TermList[u], RealInQ[#, w, x] &]]},
    Int[RealSlope[g*real*u^(n - 1) + Dist[g*u^(n - 1), u - real], w], x]] /;
  IGtQ[n, 0] && n < 7 && !RealInQ[u, w, x]

(* real-complex-logarithm: A logarithm is the logarithm of the size, and I times the angle.
   Example: RealSlope[(2 + I)*Log[x + 1 - 3*I], {}] *)
Int[RealSlope[c_.*Log[u_], w_], x_Symbol] :=
  With[{{p, q} = PartsIn[c, w, x], {a, b} = PartsIn[u, w, x]},
    If[b === 0, p*Log[SizeIn[a, w, x]],
      p*Log[a^2 + b^2]/2 + q*If[a === 0, 0, If[FreeQ[b, x], ArcTan[a/b], -ArcTan[b/a]]]]] /;
  FreeQ[c, x]

(* real-complex-arctangent: An inverse tangent of what is not real is a pair of logarithms.
   Example: RealSlope[I*ArcTan[(1 + I)*x], {}]
   Example: RealSlope[ArcTanh[x + I], {}] *)
Int[RealSlope[c_.*(F:ArcTan | ArcTanh)[u_], w_], x_Symbol] :=
  With[{unit = If[F === ArcTan, I, 1]},
    Int[RealSlope[c*Log[1 + unit*u]/(2*unit) - c*Log[1 - unit*u]/(2*unit), w], x]] /;
  FreeQ[c, x]

(* real-part: Split each part into its real and imaginary parts.
   Example: RealSlope[Log[x]^2, {}]
   Example: RealSlope[E^((1 + 2*I)*x)/(x + I), {}]
   Example: RealSlope[(x + I)^(1/3), {}]
   Example: RealSlope[x*Sqrt[1 + I*x]*Log[x - I], {}]
   Example: RealSlope[I*x*ArcSin[x], {x^2 - 1}]
   Example: RealSlope[I*x*ArcCosh[x], {1 - x^2}]
   Example: RealSlope[I*x*ArcTanh[x], {}] *)
Int[RealSlope[u_, w_], x_Symbol] :=
  With[{{a, _} = PartsIn[u, w, x]}, a]

(* real-form-unknown: No real form is known.
   Example: RealSlope[Erf[x + I], {}] *)
Int[RealSlope[u_, w_], x_Symbol] :=
  Unintegrable[RealSlope[u, w], x]
