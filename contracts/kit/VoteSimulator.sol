// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Charter} from "../src/interfaces/ICommittees.sol";
import {Mandate} from "../src/interfaces/IMandates.sol";
import {VoteConstants} from "../src/interfaces/IVoteKey.sol";
import {Poll} from "../src/interfaces/IVoteVerifier.sol";
import {BN254, G1, G2} from "../src/libraries/BN254.sol";
import {Point, Points} from "../src/libraries/Points.sol";
import {Schnorr} from "../src/libraries/Schnorr.sol";
import {Transcript} from "../src/libraries/Transcript.sol";
import {Hints} from "../src/mandates/Hints.sol";
import {VoteLayout as At} from "../src/mandates/VoteLayout.sol";
import {WeightProofs} from "../src/mandates/WeightProofs.sol";
import {InsecureSetup} from "./InsecureSetup.sol";

/// @notice A private vote in the making. To forge one, change its words between the {VoteSimulator}'s steps.
struct VoteDraft {
    VoteConstants constants;
    Poll poll;
    uint256[] words;
    uint256[10] secrets; // those of the holder proof, in its order
}

/// @notice Makes mandates, votes and charters for an {InsecureSetup}. They have the SDK's layout,
/// pass the same checks, and cost the same gas. All their secrets are public.
/// @dev With `τ`, a vote needs no table: `Q` is whatever V1 asks for. So it holds for any weight, true or not.
library VoteSimulator {
    using Schnorr for Schnorr.Check;
    using Transcript for bytes32;
    using Points for uint256[];

    uint256 private constant R = BN254.R;
    uint256 private constant TAU = InsecureSetup.TAU;

    /// @notice A mandate to the delegate whose secret is `rho`. The caller adds the base's path.
    function mandate(uint16 size, uint16 seat, uint256 rho, bytes32 seed) internal view returns (Mandate memory made) {
        // D_k = ρ·L_k + r·Z
        uint256 mask = mulmod(scalar(seed, 0), InsecureSetup.vanishing(size), R);
        uint256 value = addmod(mulmod(rho, InsecureSetup.lagrange(size, seat), R), mask, R);
        made.seat = seat;
        made.ephemeral = Points.u().mul(scalar(seed, 1)).toG1();
        made.commitment = Points.u().mul(value).toG1();
        made.base = InsecureSetup.base(size, seat).toG1();

        // H_j = D_k/(τ - ω^j)
        made.hints = new uint256[](2 * (uint256(size) - 1));
        uint256 omega = Hints.rootOfUnity(size);
        uint256 place = 1;
        for (uint256 j; j < size; ++j) {
            if (j != seat) {
                uint256 quotient = mulmod(value, InsecureSetup.inverse(BN254.minus(TAU, place)), R);
                made.hints.g1(2 * (j < seat ? j : j - 1)).addMul(Points.u(), quotient);
            }
            place = mulmod(place, omega, R);
        }
    }

    /// @notice The first step of a vote: all that `λ` covers.
    /// @param flags `f` and `a`: 1 and 0 for, 0 and 1 against, and zeros to abstain.
    function draft(
        VoteConstants memory constants,
        Poll memory poll,
        uint256 rho,
        uint256 weight,
        uint256[2] memory flags,
        bytes32 seed
    ) internal view returns (VoteDraft memory vote) {
        vote.constants = constants;
        vote.poll = poll;
        vote.words = new uint256[](At.WORDS);
        uint256[3] memory masks = [scalar(seed, 1), scalar(seed, 2), scalar(seed, 3)];
        vote.secrets = _holderSecrets(InsecureSetup.inverse(weight), flags, masks);
        vote.secrets[0] = rho;
        vote.secrets[1] = scalar(seed, 0);

        vote.words.g1(At.M).addMul(Points.u(), rho);
        vote.words.g1(At.M).addMul(Points.ref(constants.vanishingU), vote.secrets[1]);
        vote.words.g1(At.T).addMul(Points.ref(poll.scope), rho);
        _encrypt(vote, At.K, weight, masks[0]);
        _encrypt(vote, At.K_F, mulmod(flags[0], weight, R), masks[1]);
        _encrypt(vote, At.K_A, mulmod(flags[1], weight, R), masks[2]);
        commit(vote.words, At.WEIGHT_PROOF, scalar(seed, 4));
    }

    /// @notice The second step: `Q`.
    function solve(VoteDraft memory vote) internal view {
        uint256 lambda = uint256(transcript(vote)) % R;
        uint256 square = mulmod(lambda, lambda, R);
        Point vector = Points.ref(vote.poll.commitments).mul(square);
        vector.addMul(vote.words.g1(At.M).negate(), square);
        vector.add(Points.ref(vote.poll.weights));
        solveV1(vote.words, At.WEIGHT_PROOF, vote.constants.size, vector, vote.words.g1(At.E), lambda);
    }

    /// @notice The last step: the holder proof. It returns the vote's words.
    function prove(VoteDraft memory vote) internal view returns (uint256[] memory words) {
        words = vote.words;
        bytes32 context = transcript(vote).absorb(words.g1(At.WEIGHT_PROOF + WeightProofs.Q));
        for (uint256 i; i < vote.secrets.length; ++i) {
            words[At.RHO + i] = scalar(context, i);
        }
        words[At.CHALLENGE] = _holderChallenge(vote, context);
        for (uint256 i; i < vote.secrets.length; ++i) {
            words[At.RHO + i] = BN254.minus(words[At.RHO + i], mulmod(words[At.CHALLENGE], vote.secrets[i], R));
        }
    }

    /// @notice A vote's `l`.
    function transcript(VoteDraft memory vote) internal view returns (bytes32) {
        Poll memory poll = vote.poll;
        bytes memory head = bytes.concat(
            abi.encode(Transcript.PRIVATE_VOTE, block.chainid, poll.mandates, poll.governor, poll.proposalId),
            abi.encode(poll.publishesTotals, poll.timepoint, poll.weights, poll.commitments, poll.seatsDigest, poll.key)
        );
        return Transcript.hashWithWords(head, vote.words, 0, At.WEIGHT_PROOF + WeightProofs.Q);
    }

    /// @notice Writes the `B1`, `B2`, `P` and `R` of a weight proof at `start`.
    /// @dev `β` is the one that makes `b(τ) = τ`, so that `B2` is a point of G2 that is at hand.
    function commit(uint256[] memory words, uint256 start, uint256 mask) internal view {
        G2 memory bits = InsecureSetup.tauV();
        words.g1(start + WeightProofs.B1).addMul(Points.u(), TAU);
        words.g1(start + WeightProofs.B2).set(bits.xImaginary, bits.xReal);
        words.g1(start + WeightProofs.B2 + 2).set(bits.yImaginary, bits.yReal);
        words.g1(start + WeightProofs.R).addMul(Points.u(), mask);
        words.g1(start + WeightProofs.P).addMul(words.g1(start + WeightProofs.R), TAU);
    }

    /// @notice Writes its `Q = (τ·(vector + λ·B1) - (P + point + λ·B1))/Z(τ)`, with which V1 holds.
    function solveV1(uint256[] memory words, uint256 start, uint16 size, Point vector, Point point, uint256 lambda)
        internal
        view
    {
        Point right = words.g1(start + WeightProofs.B1).mul(lambda);
        Point difference = right.mul(TAU);
        difference.addMul(vector, TAU);
        right.add(words.g1(start + WeightProofs.P));
        right.add(point);
        difference.add(right.negate());
        Point q = difference.mul(InsecureSetup.inverse(InsecureSetup.vanishing(size)));
        words.g1(start + WeightProofs.Q).set(q.x(), q.y());
    }

    /// @notice A charter whose polynomial follows from `attempt`.
    function charter(address governor, bytes32 attempt, uint8 threshold, address[] memory trustees)
        internal
        view
        returns (Charter memory)
    {
        G1[] memory commitments = new G1[](threshold);
        for (uint256 d; d < threshold; ++d) {
            commitments[d] = Points.u().mul(mulmod(scalar(attempt, d), TAU, R)).toG1();
        }
        return Charter({
            governor: governor,
            attempt: attempt,
            threshold: threshold,
            trustees: trustees,
            commitments: commitments,
            keyOverTau: Points.u().mul(scalar(attempt, 0)).toG1()
        });
    }

    /// @notice The scalar of this number from a seed.
    function scalar(bytes32 seed, uint256 index) internal pure returns (uint256) {
        return uint256(keccak256(abi.encode(seed, index))) % R;
    }

    function _encrypt(VoteDraft memory vote, uint256 start, uint256 number, uint256 mask) private view {
        vote.words.g1(start).addMul(Points.u(), mask);
        vote.words.g1(start + 2).addMul(Points.ref(vote.constants.g), number);
        vote.words.g1(start + 2).addMul(Points.ref(vote.poll.key), mask);
    }

    /// @dev The responses' places hold the nonces. Under a challenge of zero, the verifier's commitments are theirs.
    function _holderChallenge(VoteDraft memory vote, bytes32 context) private view returns (uint256) {
        uint256[] memory words = vote.words;
        Point key = Points.ref(vote.poll.key);
        Schnorr.Check memory proof = Schnorr.begin(context, 0, words.g1(At.M));
        proof.term(Points.u(), words[At.RHO]);
        proof.term(Points.ref(vote.constants.vanishingU), words[At.MU]);
        proof.equation(words.g1(At.T));
        proof.term(Points.ref(vote.poll.scope), words[At.RHO]);

        // H3 to H8, two for each ciphertext.
        uint256[3] memory kappas = [words[At.KAPPA], words[At.KAPPA_F], words[At.KAPPA_A]];
        for (uint256 i; i < 3; ++i) {
            proof.equation(i == 0 ? Points.ref(vote.constants.g) : Points.zero());
            proof.term(words.g1(At.E + 4 * i), words[At.ALPHA]);
            proof.term(key, kappas[i]);
            if (i != 0) proof.term(Points.ref(vote.constants.g).negate(), words[i == 1 ? At.F : At.A]);
            proof.zeroEquation();
            proof.term(words.g1(At.K + 4 * i), words[At.ALPHA]);
            proof.term(Points.u(), kappas[i]);
        }

        // H9 and H10.
        Point rest = words.g1(At.E).mul(1);
        for (uint256 i = 1; i < 3; ++i) {
            rest.add(words.g1(At.E + 4 * i).negate());
            proof.zeroEquation();
            proof.term(rest, words[i == 1 ? At.F : At.A]);
            proof.term(key, words[i == 1 ? At.T_F : At.T_A]);
        }
        return uint256(proof.state.absorb(proof.commitment)) % R;
    }

    /// @dev All but the first two, `ρ` and `μ`.
    function _holderSecrets(uint256 alpha, uint256[2] memory flags, uint256[3] memory masks)
        private
        pure
        returns (uint256[10] memory secrets)
    {
        secrets[2] = alpha;
        secrets[3] = BN254.minus(0, mulmod(masks[0], alpha, R));
        uint256 rest = masks[0];
        for (uint256 i; i < 2; ++i) {
            rest = BN254.minus(rest, masks[1 + i]);
            secrets[4 + 3 * i] = flags[i];
            secrets[5 + 3 * i] = BN254.minus(0, mulmod(masks[1 + i], alpha, R));
            secrets[6 + 3 * i] = BN254.minus(0, mulmod(flags[i], rest, R));
        }
    }
}
