Needs["Primitiva`Internal`"]

(* Products of powers of linears and quadratics whose integrals are neither elementary nor elliptic. These rules stand
   after those that could find a simpler function. *)

(* Whether the branch points are such that raising exponents alone ends the integral, or makes it simpler. *)
BelowStandardQ[total_] := ILtQ[Compact[total], -2]

(* Whether (a + b*x)^m*(c + d*x)^n needs the hypergeometric series about the root of the first linear. *)
GaussExponentsQ[m_, n_] := Not[IntegerQ[Expand[m]]] && Not[IGeQ[Expand[n], 0]] && Not[BelowStandardQ[m + n - 1]]

(* two-powers-binomial-series: Integrate the binomial series of the second power term by term.
   Example: x^m/(a + b*x)^2
   Example: (1 - x)^n/Sqrt[1 + x] *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_, x_Symbol] :=
  With[{k = Compact[c - a*d/b]},
    k^n*(a + b*x)^(m + 1)/(b*(m + 1))*Hypergeometric2F1[-n, m + 1, m + 2, Simplify[-d*(a + b*x)/(b*k)]] /;
    IntegerQ[n] || GtQ[k, 0]] /;
  FreeQ[{a, b, c, d, m, n}, x] && GaussExponentsQ[m, n] && NeQ[b*c, a*d]

(* two-powers: Integrate the series in the first linear, in Euler's form, which holds on every branch.
   Example: (a + b*x)^m*(c + d*x)^n
   Example: (a + b*x)^(1/5)*Sqrt[c + d*x] *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_, x_Symbol] :=
  With[{k = Compact[b*c - a*d]},
    (a + b*x)^(m + 1)*(c + d*x)^(n + 1)/(k*(m + 1))*
      Hypergeometric2F1[1, Expand[m + n + 2], m + 2, Simplify[-d*(a + b*x)/k]]] /;
  FreeQ[{a, b, c, d, m, n}, x] && GaussExponentsQ[m, n] && NeQ[b*c, a*d]

(* three-powers-gauss: The exponents add up to -2, so a quotient of two of the linears leaves two powers.
   Example: (a + b*x)^m/((c + d*x)^m*(e + f*x)^2)
   Example: (a + b*x)^m*(c + d*x)^n/(e + f*x)^(m + n + 2) *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_*(e_. + f_.*x_)^p_, x_Symbol] :=
  With[{k = Compact[b*c - a*d]},
    (a + b*x)^(m + 1)*(c + d*x)^(n + 1)*(e + f*x)^p/(k*(m + 1))*
      Hypergeometric2F1[1, -p, m + 2, Compact[(c*f - d*e)/k]*(a + b*x)/(e + f*x)]] /;
  FreeQ[{a, b, c, d, e, f, m, n, p}, x] && EqQ[m + n + p, -2] && Not[IntegerQ[Expand[m]]] && Not[IntegerQ[Expand[p]]] &&
    Not[IGeQ[n, 0]] && ApartLinearsQ[a, b, c, d, e, f]

ApartLinearsQ[a_, b_, c_, d_, e_, f_] := NeQ[b*c, a*d] && NeQ[b*e, a*f] && NeQ[d*e, c*f]

(* The factor with derivative zero by which u^m*v^m differs from q^m, where q is u*v multiplied out. *)
JoiningFactor[u_, v_, q_, m_] := u^FracPart[m]*v^FracPart[m]/q^FracPart[m]

(* join-conjugate-powers: The rest is symmetric about the middle of two linears: join those into a quadratic.
   Example: x^m*(2 - a*x)^n*(2 + a*x)^n
   Example: x^m*(a - x)^n*(a + x)^(n + 1)
   Example: (1 - x)^m*(1 + x)^m*(a + c*x^2)^p *)
Int[r_.*(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_*v_^p_, x_Symbol] :=
  With[{q = Collect[(a + b*x)*(c + d*x), x]},
    If[GtQ[a, 0] && GtQ[c, 0] && EqQ[b*c, -a*d], 1, JoiningFactor[a + b*x, c + d*x, q, m]]*
      Int[r*(c + d*x)^Expand[n - m]*v^p*q^m, x]] /;
  FreeQ[{a, b, c, d, m, n, p}, x] && IGeQ[Expand[n - m], 0] && Not[IGeQ[p, 0]] && PolynomialQ[r, x] &&
    If[IntegerQ[p], Not[IntegerQ[2*m]], Not[IntegerQ[m]] || m === n && m < 0] && NeQ[b*c, a*d] &&
    SymmetricAboutQ[v, -(b*c + a*d)/(2*b*d), x]

(* Whether the roots of a linear or quadratic lie symmetrically about the point. *)
SymmetricAboutQ[v_, point_, x_] :=
  If[LinearQ[v, x], EqQ[Subst[v, x, point], 0], QuadraticQ[v, x] && EqQ[Subst[D[v, x], x, point], 0]]

(* The constant c^n, or else the factor with derivative zero that stands for it, where u = c*(1 - z). *)
PowerAtOrigin[u_, n_, c_] := If[IntegerQ[n] || GtQ[c, 0], c^n, u^n/Simplify[u/c]^n]

AppellAboutFirst[{a_, b_, m_}, {c_, d_, n_}, {e_, f_, p_}, x_] :=
  With[{k = Compact[c - a*d/b], l = Compact[e - a*f/b]},
    (a + b*x)^(m + 1)/(b*(m + 1))*PowerAtOrigin[c + d*x, n, k]*PowerAtOrigin[e + f*x, p, l]*
      AppellF1[m + 1, -n, -p, m + 2, Simplify[-d*(a + b*x)/(b*k)], Simplify[-f*(a + b*x)/(b*l)]]]

Smaller[u_, v_] := If[LeafCount[v] < LeafCount[u], v, u]

(* three-powers: Integrate the double binomial series term by term, about the root that gives the shortest form.
   Example: (a + b*x)^m*(c + d*x)^n*(e + f*x)^p
   Example: x^m*(1 + x)^n/(2 + x) *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_*(e_. + f_.*x_)^p_, x_Symbol] :=
  With[{one = {a, b, m}, two = {c, d, n}, three = {e, f, p}},
    With[{v = Smaller[AppellAboutFirst[one, two, three, x], AppellAboutFirst[two, one, three, x]]},
      If[IntegerQ[Expand[p]], v, Smaller[v, AppellAboutFirst[three, one, two, x]]]]] /;
  FreeQ[{a, b, c, d, e, f, m, n, p}, x] && Not[IntegerQ[Expand[m]]] && Not[IntegerQ[Expand[n]]] &&
    If[IntegerQ[p], p < 0 && Not[IntegerQ[Expand[m + n]]], Not[BelowStandardQ[m + n + p]]] &&
    ApartLinearsQ[a, b, c, d, e, f]

(* The integral of (d + e*x)^m*q^p, where d + e*x is a multiple of the derivative of q, and m is not odd. *)
AboutVertex[d_, e_, m_, q_, p_, x_] :=
  With[{c = Coefficient[q, x, 2], k = Compact[Subst[q, x, -d/e]]},
    With[{z = Compact[-c/(k*e^2)]*(d + e*x)^2},
      (d + e*x)^(m + 1)/(e*(m + 1))*
        If[IntegerQ[p] || GtQ[k, 0],
          k^p*Hypergeometric2F1[-p, (m + 1)/2, (m + 3)/2, z],
          q^(p + 1)/k*Hypergeometric2F1[1, Expand[p + (m + 3)/2], (m + 3)/2, z]]]]

(* power-of-quadratic: Complete the square, and integrate the binomial series.
   Example: (a + b*x + c*x^2)^p
   Example: (3 + 4*x - x^2)^p *)
Int[(a_. + b_.*x_ + c_.*x_^2)^p_, x_Symbol] :=
  AboutVertex[b, 2*c, 0, a + b*x + c*x^2, p, x] /;
  FreeQ[{a, b, c, p}, x] && Not[IntegerQ[Expand[2*p]]] && NeQ[b^2, 4*a*c]

(* odd-power-of-derivative: Substitute the quadratic, of which the square of its derivative is a linear function.
   Example: (a + b*x + c*x^2)^p/(b + 2*c*x)^3 *)
Int[(d_. + e_.*x_)^m_.*(a_. + b_.*x_ + c_.*x_^2)^p_, x_Symbol] :=
  (e/(2*c))^m*Subst[Int[(b^2 - 4*a*c + 4*c*x)^((m - 1)/2)*x^p, x], x, a + b*x + c*x^2] /;
  FreeQ[{a, b, c, d, e, p}, x] && OddQ[m] && EqQ[2*c*d, b*e]

(* power-of-derivative: Integrate the binomial series in the derivative of the quadratic.
   Example: (b + 2*c*x)^m*(a + b*x + c*x^2)^p
   Example: (1 + 2*x)^m/(1 + x + x^2)^2 *)
Int[(d_. + e_.*x_)^m_*(a_. + b_.*x_ + c_.*x_^2)^p_, x_Symbol] :=
  AboutVertex[d, e, m, a + b*x + c*x^2, p, x] /;
  FreeQ[{a, b, c, d, e, m, p}, x] && EqQ[2*c*d, b*e] && Not[OddQ[Expand[m]]] && Not[IGeQ[p, 0]] && NeQ[b^2, 4*a*c] &&
    Not[ILeQ[Expand[p + (m + 3)/2], 0]]

(* Two linears whose product is a constant multiple of the quadratic with these coefficients. *)
LinearFactorsOfQuadratic[{0, b_, c_}, x_] := {x, b + c*x}

LinearFactorsOfQuadratic[{a_, 0, c_}, x_] :=
  With[{r = If[NegQ[c], Rt[a, 2], Rt[-a, 2]], s = If[NegQ[c], Rt[-c, 2], Rt[c, 2]]}, {r - s*x, r + s*x}]

LinearFactorsOfQuadratic[{a_, b_, c_}, x_] := With[{r = Rt[b^2 - 4*a*c, 2]}, {b - r + 2*c*x, b + r + 2*c*x}]

(* Whether q is a quadratic with two roots, of which d + e*x has neither. *)
ApartQuadraticQ[q_, d_, e_, x_] :=
  QuadraticQ[q, x] && NeQ[QuadraticDiscriminant[CoefficientList[q, x]], 0] && NeQ[Subst[q, x, -d/e], 0]

(* The two multiples of d + e*x that are 1 at a root of the quadratic. *)
ScaledToRoots[d_, e_, {a_, 0, c_}, x_] :=
  With[{r = Sqrt[-a*e^2/c]}, {(d + e*x)/(d - r), (d + e*x)/(d + r)}] /; PosQ[a/c]

ScaledToRoots[d_, e_, q_, x_] :=
  Map[Simplify[Coefficient[#, x, 1]*(d + e*x)/(Coefficient[#, x, 1]*d - e*Coefficient[#, x, 0])] &,
    LinearFactorsOfQuadratic[q, x]]

(* linear-and-quadratic-powers: Integrate the double binomial series about the root of the linear.
   Example: (d + e*x)^m*(a + b*x + c*x^2)^p
   Example: (d + e*x)^m/Sqrt[a + c*x^2] *)
Int[(d_. + e_.*x_)^m_*q_^p_, x_Symbol] :=
  With[{{z1, z2} = ScaledToRoots[d, e, CoefficientList[q, x], x]},
    (d + e*x)^(m + 1)*q^p/(e*(m + 1)*(1 - z1)^p*(1 - z2)^p)*AppellF1[m + 1, -p, -p, m + 2, z1, z2]] /;
  FreeQ[{d, e, m, p}, x] && Not[IntegerQ[Expand[m]]] && Not[IntegerQ[Expand[p]]] && Not[ILeQ[Expand[m + 2*p], -2]] &&
    ApartQuadraticQ[q, d, e, x] && Not[BinomialInSquareQ[(d + e*x)^m*q^p, x]]

(* factor-quadratic-radicand: Write the power of the quadratic as powers of its linear factors.
   Example: (a + b*x + c*x^2)^p/(d + e*x)^2
   Example: (a + c*x^2)^p/(d + e*x)^(2*p + 2) *)
Int[(d_. + e_.*x_)^m_*q_^p_, x_Symbol] :=
  With[{w = Times @@ (Map[#^p &, LinearFactorsOfQuadratic[CoefficientList[q, x], x]])},
    q^p/w*Int[(d + e*x)^m*w, x]] /;
  FreeQ[{d, e, m, p}, x] && Not[IntegerQ[Expand[p]]] && (EqQ[m + 2*p, -2] || ILtQ[m, 0] && Not[IntegerQ[2*p]]) &&
    ApartQuadraticQ[q, d, e, x] && Not[BinomialInSquareQ[(d + e*x)^m*q^p, x]]
