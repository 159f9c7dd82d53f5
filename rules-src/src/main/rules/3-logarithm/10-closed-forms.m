Needs["Primitiva`Internal`"]

(* Logarithms times the derivative of a logarithm: the integrals in which all others end. *)

(* monomial-times-log-power: Integrate by parts, which lowers the power of the logarithm.
   Example: x^m*(a + b*Log[c*x^n])^2
   Example: Log[x]/Sqrt[d*x] *)
Int[(d_.*x_)^m_.*(a_. + b_.*Log[c_.*x_^n_.])^p_., x_Symbol] :=
  (d*x)^(m + 1)*(a + b*Log[c*x^n])^p/(d*(m + 1)) - b*n*p/(m + 1)*Int[(d*x)^m*(a + b*Log[c*x^n])^(p - 1), x] /;
  FreeQ[{a, b, c, d, m, n}, x] && IGtQ[p, 0] && p <= 40 && NeQ[m, -1]

(* log-power-times-derivative: The other factor is the derivative of the logarithm, so this is a power of it.
   Example: (a + b*Log[c*x^n])^p/x
   Example: 1/(x*(a + b*Log[c*x^n]))
   Example: 1/((1 - x^2)*Log[(1 + x)/(1 - x)]) *)
Int[u_*(a_. + b_.*Log[w_])^p_., x_Symbol] :=
  With[{k = SteadyRatio[u, LogSlope[w, x], x]},
    k*If[EqQ[p, -1], Log[a + b*Log[w]], (a + b*Log[w])^(p + 1)/(p + 1)]/b /; !FalseQ[k]] /;
  FreeQ[{a, b, p}, x] && !FreeQ[w, x] && InverseFunctionFreeQ[u, x]

(* dilogarithm: This is the derivative of a dilogarithm.
   Example: Log[c*x]/(1 - c*x)
   Example: Log[1 + a*x^n]/x
   Example: Log[2/(1 + x)]/(1 - x^2) *)
Int[u_*(a_. + b_.*Log[w_]), x_Symbol] :=
  With[{k = SteadyRatio[u, LogSlope[1 - w, x], x]},
    With[{z = Simplify[1 - w]}, a*k*Log[z] - b*k*PolyLog[2, z]] /; !FalseQ[k]] /;
  FreeQ[{a, b}, x] && !FreeQ[w, x] && InverseFunctionFreeQ[u, x]

(* log-of-positive-binomial: Take the positive constant term out of the logarithm.
   Example: Log[3 + e*x]/x *)
Int[(a_. + b_.*Log[c_ + d_.*x_^n_.])/x_, x_Symbol] :=
  (a + b*Log[c])*Log[x] - b*PolyLog[2, -d*x^n/c]/n /;
  FreeQ[{a, b, c, d, n}, x] && GtQ[c, 0]

(* polylog-times-derivative: This is the derivative of the polylogarithm of the next order.
   Example: PolyLog[n, a*x^q]/x *)
Int[u_*PolyLog[n_, z_], x_Symbol] :=
  With[{k = SteadyRatio[u, LogSlope[z, x], x]}, k*PolyLog[n + 1, z] /; !FalseQ[k]] /;
  FreeQ[n, x] && !FreeQ[z, x] && InverseFunctionFreeQ[u, x]

(* log-power-times-polylog: Integrate by parts again and again; each time the order of the polylogarithm rises.
   Example: (a + b*Log[c*x^n])^2*PolyLog[k, e*x^q]/x *)
Int[u_*(a_. + b_.*Log[w_])^p_.*PolyLog[n_, z_], x_Symbol] :=
  With[{k = SteadyRatio[u, LogSlope[z, x], x]},
    With[{s = SteadyRatio[LogSlope[w, x], LogSlope[z, x], x]},
      Dist[k, PolyLogLadder[a + b*Log[w], p, b*s, n + 1, z]] /; !FalseQ[s]] /;
    !FalseQ[k]] /;
  FreeQ[{a, b, n}, x] && IGtQ[p, 0] && !FreeQ[z, x] && InverseFunctionFreeQ[u, x]

(* log-power-times-log: The second logarithm is a polylogarithm of order 1, so integrate by parts again and again.
   Example: Log[c*x^n]^3*Log[1 + e*x^m]/x *)
Int[u_*(a_. + b_.*Log[w_])^p_.*Log[v_], x_Symbol] :=
  With[{k = SteadyRatio[u, LogSlope[1 - v, x], x]},
    With[{s = SteadyRatio[LogSlope[w, x], LogSlope[1 - v, x], x]},
      Dist[-k, PolyLogLadder[a + b*Log[w], p, b*s, 2, Simplify[1 - v]]] /; !FalseQ[s]] /;
    !FalseQ[k]] /;
  FreeQ[{a, b}, x] && IGtQ[p, 0] && !FreeQ[v, x] && InverseFunctionFreeQ[u, x]

(* log-power-times-derivative-and-log: Integrate the power of the first logarithm, and differentiate the second.
   Example: (a + b*Log[c*x^n])^2*Log[d*(e + f*x)^m]/x *)
Int[u_*(a_. + b_.*Log[w_])^p_.*(c_. + d_.*Log[v_]), x_Symbol] :=
  With[{k = SteadyRatio[u, LogSlope[w, x], x]},
    With[{g = k*(a + b*Log[w])^(p + 1)/(b*(p + 1))},
      g*(c + d*Log[v]) - IntegralOfItems[g, {d*Together[LogSlope[v, x]]}, x]] /;
    !FalseQ[k] && FreeQ[k, x]] /;
  FreeQ[{a, b, c, d}, x] && IGtQ[p, 0] && AlgebraicQ[u, x] && AlgebraicQ[v, x] && !FreeQ[v, x]

(* log-power-over-binomial: Integrate by parts again and again, beginning with the logarithm of the binomial.
   Example: (a + b*Log[c*x^n])/(x*(d + e*x^r)) *)
Int[(a_. + b_.*Log[c_.*x_^n_.])^p_./(x_*(d_ + e_.*x_^r_.)), x_Symbol] :=
  Dist[1/(d*r), PolyLogLadder[a + b*Log[c*x^n], p, -b*n/r, 1, -d/(e*x^r)]] /;
  FreeQ[{a, b, c, d, e, n, r}, x] && IGtQ[p, 0]

(* log-power-over-linear: Write the denominator through the linear term or quotient under the logarithm, and integrate by parts again and again.
   Example: (a + b*Log[c*(d + e*x)^n])^2/(f + g*x)
   Example: Log[e*(a + b*x)/(c + d*x)]/(f + g*x) *)
Int[(a_. + b_.*Log[w_])^p_./v_, x_Symbol] :=
  With[{{l, m, n} = QuotientBase[w, x]},
    If[m =!= 1 && ProportionalQ[l, v, x],
      LogPowerOverLinear[a + b*Log[w], p, -b*n, m, l, v, x],
      LogPowerOverLinear[a + b*Log[w], p, b*n, l, m, v, x]]] /;
  FreeQ[{a, b}, x] && IGtQ[p, 0] && LinearQ[v, x] && AlgebraicQ[w, x]

(* two-logs-over-linear: A product is half of two squares less the square of the difference, which is the logarithm of a quotient.
   Example: Log[a + b*x]*Log[c + d*x]/x *)
Int[(a_. + b_.*Log[w_])*(c_. + d_.*Log[z_])/v_, x_Symbol] :=
  With[{{l1, m1, n1} = QuotientBase[w, x], {l2, m2, n2} = QuotientBase[z, x]},
    With[{f = a + b*Log[w], g = c + d*Log[z], r = b*n1, q = d*n2},
      Dist[q/(2*r), LogPowerOverLinear[f, 2, r, l1, 1, v, x]] +
        Dist[r/(2*q), LogPowerOverLinear[g, 2, q, l2, 1, v, x]] +
        Dist[-1/(2*q*r), LogPowerOverLinear[q*f - r*g, 2, q*r, l1, l2, v, x]]] /;
    m1 === 1 && m2 === 1 && !ProportionalQ[l1, l2, x]] /;
  FreeQ[{a, b, c, d}, x] && LinearQ[v, x] && AlgebraicQ[w, x] && AlgebraicQ[z, x]

(* log-times-squared-log-over-linear: Expand the cube of the difference of the logarithms, which is the logarithm of a quotient; its other terms are known.
   Example: Log[x]*Log[a + b*x]^2/x *)
Int[(a_. + b_.*Log[w_])*(c_. + d_.*Log[z_])^2/v_, x_Symbol] :=
  With[{{l1, m1, n1} = QuotientBase[w, x], {l2, m2, n2} = QuotientBase[z, x]},
    With[{f = a + b*Log[w], g = c + d*Log[z], r = b*n1, q = d*n2},
      Dist[1/(3*q*r^2), LogPowerOverLinear[q*f - r*g, 3, -q*r, l2, v, v, x]] +
        Dist[r/(3*q), LogPowerOverLinear[g, 3, q, l2, 1, v, x]] +
        Dist[-q^2*D[l2, x]/(3*r^2*D[v, x]), LogPowerOverLinear[f, 3, r, v, 1, l2, x]] +
        q*f^3*(4*r*g - q*f)/(12*r^3*D[v, x])] /;
    m1 === 1 && m2 === 1 && ProportionalQ[l1, v, x] && !ProportionalQ[l2, v, x]] /;
  FreeQ[{a, b, c, d}, x] && LinearQ[v, x] && AlgebraicQ[w, x] && AlgebraicQ[z, x]
