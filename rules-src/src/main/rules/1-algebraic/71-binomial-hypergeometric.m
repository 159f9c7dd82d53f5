(* Euler's integrals: the closed forms that are left when no rule before has found a simpler one. *)

PowerOfXQ[u_, x_] := u === 1 || (PowerBase[u] === x && AlgebraicQ[u, x])

(* m + 1 for u = x^m. *)
RaisedDegree[u_] := If[u === 1, 1, PowerExponent[u] + 1]

(* v^p/(v/a)^p, which is piecewise constant. *)
UnitScale[v_, a_, p_] :=
  If[IntegerQ[p] || GtQ[a, 0], a^p, a^IntPart[p]*v^FracPart[p]/Dist[1/a, v]^FracPart[p]]

(* binomial-hypergeometric: This is Euler's integral for the hypergeometric function.
   Example: x^m*(a + b*x^2)^p
   Example: 1/(1 + x^5)^(1/3) *)
Int[u_.*(a_ + b_.*x_^n_)^p_, x_Symbol] :=
  With[{k = RaisedDegree[u], s = Simplify[RaisedDegree[u]/n]},
    If[IntegerQ[p] || GtQ[a, 0],
      a^p*x^k*Hypergeometric2F1[-p, s, Simplify[s + 1], -b*x^n/a]/k,
      x^k*(a + b*x^n)^(p + 1)*Hypergeometric2F1[1, Simplify[s + p + 1], Simplify[s + 1], -b*x^n/a]/(a*k)] /;
    Not[ILtQ[s, 1]]] /;
  FreeQ[{a, b, n, p}, x] && PowerOfXQ[u, x]

(* conjugate-binomials: Join the powers of two conjugate binomials, at the price of a piecewise constant factor.
   Example: (a + b*x^n)^p*(a - b*x^n)^p *)
Int[u_.*(a_ + b_.*x_^n_)^p_*(c_ + d_.*x_^n_)^p_, x_Symbol] :=
  With[{product = a*c + b*d*x^(2*n)},
    If[GtQ[a, 0] && GtQ[c, 0], 1, (a + b*x^n)^FracPart[p]*(c + d*x^n)^FracPart[p]/product^FracPart[p]]*
      Int[u*product^p, x]] /;
  FreeQ[{a, b, c, d, n, p}, x] && EqQ[b*c + a*d, 0] && AlgebraicQ[u, x]

(* two-binomials-hypergeometric: Infinity is no branch point, so the ratio of the binomials gives Euler's integral.
   Example: (a + b*x^n)^p/(c + d*x^n)^(p + 1 + 1/n) *)
Int[u_.*(a_ + b_.*x_^n_)^p_*(c_ + d_.*x_^n_)^q_, x_Symbol] :=
  Module[{k, s, degree, z},
    k = RaisedDegree[u];
    s = Simplify[k/n];
    degree = Simplify[-s - p - q - 1];
    z = x^n/(c + d*x^n);
    x^k*(a + b*x^n)^p*(c + d*x^n)^(q + 1 + degree)/(c^(degree + 1)*(c*(a + b*x^n)/(a*(c + d*x^n)))^p)*
      Sum[Binomial[degree, j]*(-d*z)^j*Hypergeometric2F1[-p, s + j, s + j + 1, Simplify[a*d - b*c]*z/a]/(k + j*n),
        {j, 0, degree}] /;
    IGeQ[degree, 0] && Not[ILtQ[s, 1]] && (degree === 0 || Not[RationalQ[s]])] /;
  FreeQ[{a, b, c, d, n, p, q}, x] && PowerOfXQ[u, x] && Not[IntegerQ[q]]

(* two-binomials-appell: This is Euler's integral for Appell's function.
   Example: x^m*(a + b*x^n)^p*(c + d*x^n)^q
   Example: 1/((a + b*x^3)*Sqrt[c + d*x^3]) *)
Int[u_.*(a_ + b_.*x_^n_)^p_*(c_ + d_.*x_^n_)^q_, x_Symbol] :=
  With[{k = RaisedDegree[u], s = Simplify[RaisedDegree[u]/n]},
    x^k*UnitScale[a + b*x^n, a, p]*UnitScale[c + d*x^n, c, q]*AppellF1[s, -p, -q, Simplify[s + 1], -b*x^n/a, -d*x^n/c]/k /;
    Not[ILtQ[s, 1]]] /;
  FreeQ[{a, b, c, d, n, p, q}, x] && PowerOfXQ[u, x]

(* trinomial-appell: Over the two roots of the trinomial, this is Euler's integral for Appell's function.
   Example: x^m*(a + b*x^n + c*x^(2*n))^p *)
Int[u_.*(a_ + b_.*x_^n_ + c_.*x_^j_.)^p_, x_Symbol] :=
  Module[{k, s, q, one, two},
    k = RaisedDegree[u];
    s = Simplify[k/n];
    q = Rt[b^2 - 4*a*c, 2];
    one = -2*c*x^n/(b - q);
    two = -2*c*x^n/(b + q);
    x^k*a^IntPart[p]*((a + b*x^n + c*x^j)^FracPart[p]/((1 - one)^FracPart[p]*(1 - two)^FracPart[p]))*
      AppellF1[s, -p, -p, Simplify[s + 1], one, two]/k /;
    Not[ILtQ[s, 1]]] /;
  FreeQ[{a, b, c, n, j, p}, x] && EqQ[j, 2*n] && PowerOfXQ[u, x]
