// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Admission, IssuerKeys} from "../interfaces/IRegistry.sol";
import {G1} from "../libraries/BN254.sol";
import {Generators} from "../libraries/Generators.sol";
import {Points} from "../libraries/Points.sol";
import {Schnorr} from "../libraries/Schnorr.sol";
import {Transcript} from "../libraries/Transcript.sol";

/// @notice Issuers' proofs of possession, bound to the calling contract as the registry.
/// Without them, one issuer could choose a key that cancels the others' in the epoch's sum.
library KeyProofs {
    using Points for G1;
    using Schnorr for Schnorr.Check;

    /// @notice What the registry, and each contribution's signature, name these keys by.
    function digest(IssuerKeys calldata keys) internal pure returns (bytes32) {
        return Transcript.hashWithPoints(abi.encode(Transcript.ISSUER_KEYS, keys.combined, keys.claim), keys.attributes);
    }

    /// @notice Begins a proof with `G = x·g_x + y_0·g_k + Σ y_a·g_a`. `proof` holds the challenge,
    /// then a response for each of those secrets.
    function opening(bytes32 context, IssuerKeys calldata keys, uint256[] calldata proof)
        internal
        view
        returns (Schnorr.Check memory check)
    {
        check = Schnorr.begin(context, proof[0], keys.combined.copy());
        unchecked {
            for (uint256 row; row < 2 + keys.attributes.length; ++row) {
                check.term(Generators.keyRow(row), proof[1 + row]);
            }
        }
    }

    /// @notice Knowledge of every long-term secret, and that `commitment` has them on `bases`. The proof is
    /// bound to `msg.sender` as the owner, so nobody can register another's keys.
    /// @dev The caller must have checked `bases` against the slot, and the lengths of `keys` and `proof`.
    function longTermHolds(
        uint16 slot,
        IssuerKeys calldata keys,
        G1 calldata commitment,
        G1[] calldata bases,
        uint256[] calldata proof
    ) internal view returns (bool) {
        bytes32 context = keccak256(abi.encode(Transcript.REGISTRATION, block.chainid, address(this), slot, msg.sender));
        Schnorr.Check memory check = opening(context, keys, proof);

        // U_a = y_a·u and U_c = y_c·u
        for (uint256 a; a < keys.attributes.length; ++a) {
            check.equation(keys.attributes[a].copy());
            check.term(Points.u(), proof[3 + a]);
        }
        check.equation(keys.claim.copy());
        check.term(Points.u(), proof[proof.length - 1]);

        // C_i = [L_i]G. Without it, the commitment could put a key or a weight in another's slot.
        check.equation(commitment.copy());
        for (uint256 row; row < bases.length; ++row) {
            check.term(bases[row].copy(), proof[1 + row]);
        }
        return check.holds();
    }

    /// @notice `Ĝ = z·g_k` and `Ĉ_i = z·[L_i]g_k`.
    /// @dev The caller must have checked `keyBase` against the slot's registration.
    function epochHolds(uint64 epoch, address owner, Admission calldata admission) internal view returns (bool) {
        bytes32 context =
            keccak256(abi.encode(Transcript.CONTRIBUTION, block.chainid, address(this), admission.slot, owner, epoch));
        Schnorr.Check memory check = Schnorr.begin(context, admission.proof[0], admission.epochKey.copy());
        check.term(Generators.keyRow(1), admission.proof[1]);
        check.equation(admission.epochCommitment.copy());
        check.term(admission.keyBase.copy(), admission.proof[1]);
        return check.holds();
    }
}
