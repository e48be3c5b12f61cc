// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Admission, IssuerKeys} from "../interfaces/IRegistry.sol";
import {BN254, G1} from "./BN254.sol";
import {Generators} from "./Generators.sol";
import {Schnorr} from "./Schnorr.sol";
import {Transcript} from "./Transcript.sol";

/// @notice Issuers' proofs of possession, bound to the calling contract as the registry.
library KeyProofs {
    using Schnorr for Schnorr.Check;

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
        check = Schnorr.begin(context, proof[0]);
        check.equation(keys.combined);
        for (uint256 row; row < 2 + keys.attributes.length; ++row) {
            check.term(Generators.keyRow(row), proof[1 + row]);
        }
    }

    /// @notice Knowledge of every long-term secret, and that `commitment` has them on `bases`.
    function longTermHolds(
        uint16 slot,
        IssuerKeys calldata keys,
        G1 calldata commitment,
        G1[] calldata bases,
        uint256[] calldata proof
    ) internal view returns (bool) {
        bytes32 context = keccak256(abi.encode(Transcript.REGISTRATION, block.chainid, address(this), slot, msg.sender));
        Schnorr.Check memory check = opening(context, keys, proof);
        for (uint256 a; a < keys.attributes.length; ++a) {
            check.equation(keys.attributes[a]);
            check.term(BN254.u(), proof[3 + a]);
        }
        check.equation(keys.claim);
        check.term(BN254.u(), proof[proof.length - 1]);
        check.equation(commitment);
        for (uint256 row; row < bases.length; ++row) {
            check.term(bases[row], proof[1 + row]);
        }
        return check.holds();
    }

    /// @notice `Ĝ = z·g_k` and `Ĉ_i = z·[L_i]g_k`.
    function epochHolds(uint64 epoch, address owner, Admission calldata admission) internal view returns (bool) {
        bytes32 context =
            keccak256(abi.encode(Transcript.CONTRIBUTION, block.chainid, address(this), admission.slot, owner, epoch));
        Schnorr.Check memory check = Schnorr.begin(context, admission.proof[0]);
        check.equation(admission.epochKey);
        check.term(Generators.keyRow(1), admission.proof[1]);
        check.equation(admission.epochCommitment);
        check.term(admission.keyBase, admission.proof[1]);
        return check.holds();
    }
}
