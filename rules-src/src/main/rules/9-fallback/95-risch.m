Needs["Primitiva`Internal`"]

(* risch-last: Write the integrand in a tower of exponentials, logarithms and arctangents, and integrate by the Risch algorithm.
   Example: E^(x + 1/x)*(x^2 - 1)/(x*(1 + a*x + x^2))
   Example: Cos[x + 1/x]*(x^2 - 1)/(x*(1 + x + x^2)) *)
Int[u_, x_Symbol] :=
  With[{v = RischAntiderivative[u, x]}, If[HoldsIQ[u], v, WithoutI[v, x]] /; !FalseQ[v]] /;
  !AlgebraicQ[u, x] && LastResortQ[u]

(* exponential-of-two-squares: Reduce the even power by parts, then complete the square in the exponent in both ways.
   Example: E^(a*x^2 + b/x^2)
   Example: E^(c + a*x^2 + b/x^2)/x^2
   Example: E^(a*x^2 + b/x^2)/x^4 *)
Int[u_.*E^(c_. + a_.*x_^2 + b_./x_^2), x_Symbol] :=
  With[{m = RaisedDegree[u] - 1, w = E^(c + a*x^2 + b/x^2)},
    Which[
      m == 0, (GaussianAt[a, b, c, -1, x] + GaussianAt[a, b, c, 1, x])/(2*Sqrt[a]),
      m == -2, (GaussianAt[a, b, c, -1, x] - GaussianAt[a, b, c, 1, x])/(2*Sqrt[b]),
      m > 0, (x^(m - 1)*w - (m - 1)*Int[x^(m - 2)*w, x] + 2*b*Int[x^(m - 4)*w, x])/(2*a),
      True, ((m + 3)*Int[x^(m + 2)*w, x] + 2*a*Int[x^(m + 4)*w, x] - x^(m + 3)*w)/(2*b)]] /;
  FreeQ[{a, b, c}, x] && PowerOfXQ[u, x] && OddQ[RaisedDegree[u]]

(* The integral of the exponential times the derivative of Sqrt[a]*x + s*Sqrt[b]/x, for a sign s. *)
GaussianAt[a_, b_, c_, s_, x_] := Sqrt[Pi]*E^(c - 2*s*Sqrt[a]*Sqrt[b])*Erfi[Sqrt[a]*x + s*Sqrt[b]/x]/2
