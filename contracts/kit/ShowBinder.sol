// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Context, IShowVerifier, Policy} from "../src/interfaces/IShowVerifier.sol";
import {BN254} from "../src/libraries/BN254.sol";
import {HashToCurve} from "../src/libraries/HashToCurve.sol";
import {Point, Points} from "../src/libraries/Points.sol";
import {Schnorr} from "../src/libraries/Schnorr.sol";
import {Transcript} from "../src/libraries/Transcript.sol";
import {ShowLayout as At} from "../src/verifier/ShowLayout.sol";

/// @notice Binds a show to another context. Only the nullifier and the holder proof depend on the
/// context, and both are in G1, so a test that knows the holder's secrets can make them itself.
/// @dev For tests alone: the result is a valid show, but linkable to the one it came from.
library ShowBinder {
    using Schnorr for Schnorr.Check;
    using Transcript for bytes32;
    using Points for uint256[];

    /// @notice A copy of `original` with the nullifier and the holder proof for `policy` and `context`.
    /// @dev It checks nothing. The result verifies only if `original` is for the context's epoch and meets the
    /// policy, and the policy has no claims and no predicates, whose equations are not made here.
    /// @param secrets `ρ`, then `m_a` and `o'_a` for each hidden attribute.
    function bind(
        IShowVerifier verifier,
        Policy memory policy,
        Context memory context,
        uint256[] memory original,
        uint256[] memory secrets
    ) internal view returns (uint256[] memory show) {
        // A copy, so that the caller's array stays as it is.
        show = abi.decode(abi.encode(original), (uint256[]));
        Point scopePoint = _setNullifier(show, verifier.scope(context.consumer, context.topic), secrets[0]);

        // The holder proof is the show's end: the challenge, then one response for each secret.
        uint256 proofAt = show.length - 1 - secrets.length;
        bytes32 state = _bound(verifier, policy, context).absorb(show, proofAt);
        uint256[] memory nonces = new uint256[](secrets.length);
        for (uint256 i; i < nonces.length; ++i) {
            nonces[i] = uint256(keccak256(abi.encode(state, secrets, i))) % BN254.R;
        }

        // With a challenge of zero and the nonces as responses, the verifier computes the challenge.
        Schnorr.Check memory check = Schnorr.begin(state, 0, show.g1(At.DELTA));
        check.term(show.g1(At.GAMMA), nonces[0]); // Δ' = ρ·Γ'
        check.equation(show.g1(At.NULLIFIER));
        check.term(scopePoint, nonces[0]); // nullifier point = ρ·S
        _openAttributes(check, show, nonces, policy.disclosed, verifier.registry().schema().attributes.length);
        show[proofAt] = uint256(check.state.absorb(check.commitment)) % BN254.R;

        // response = nonce - challenge·secret
        for (uint256 i; i < secrets.length; ++i) {
            show[proofAt + 1 + i] = BN254.minus(nonces[i], mulmod(show[proofAt], secrets[i], BN254.R));
        }
    }

    /// @dev Writes the witness of `S` and the nullifier point `ρ·S` into `show`, and returns `S`.
    function _setNullifier(uint256[] memory show, bytes32 scope, uint256 rho) private view returns (Point scopePoint) {
        uint256[] memory witness = HashToCurve.findWitness(abi.encode(scope), Transcript.SCOPE_TO_CURVE);
        for (uint256 i; i < 6; ++i) {
            show[At.SCOPE_WITNESS + i] = witness[i];
        }
        scopePoint = HashToCurve.hash(abi.encode(scope), Transcript.SCOPE_TO_CURVE, witness, 0);
        Point nullifier = scopePoint.mul(rho);
        show[At.NULLIFIER] = nullifier.x();
        show[At.NULLIFIER + 1] = nullifier.y();
    }

    /// @dev `H("show", chain, registry, consumer, epoch, C, policy digest, scope, message)`.
    function _bound(IShowVerifier verifier, Policy memory policy, Context memory context)
        private
        view
        returns (bytes32)
    {
        uint256[5] memory rest;
        (rest[0], rest[1]) = verifier.registry().epochKey(context.epoch);
        rest[2] = uint256(verifier.policyDigest(policy));
        rest[3] = uint256(verifier.scope(context.consumer, context.topic));
        rest[4] = uint256(context.message);
        return Transcript.show(address(verifier.registry()), context.consumer, context.epoch, rest);
    }

    /// @dev Adds `A_a = m_a·Γ' + o'_a·u` for each hidden attribute.
    function _openAttributes(
        Schnorr.Check memory check,
        uint256[] memory show,
        uint256[] memory nonces,
        uint256 disclosed,
        uint256 attributes
    ) private view {
        uint256 pos = At.KEYS + 4 * (2 + attributes);
        uint256 secret = 1; // the first is ρ
        for (uint256 a; a < attributes; ++a) {
            if (disclosed >> a & 1 == 1) {
                pos += 1;
                continue;
            }
            check.equation(show.g1(pos));
            check.term(show.g1(At.GAMMA), nonces[secret]);
            check.term(Points.u(), nonces[secret + 1]);
            pos += 2;
            secret += 2;
        }
    }
}
