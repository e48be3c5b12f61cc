// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {InsecureSetup} from "../kit/InsecureSetup.sol";
import {PrivateVotesTest} from "../kit/PrivateVotesTest.sol";
import {VoteDraft, VoteSimulator} from "../kit/VoteSimulator.sol";
import {VoteConstants} from "../src/interfaces/IVoteKey.sol";
import {IVoteVerifier, Poll} from "../src/interfaces/IVoteVerifier.sol";
import {BN254} from "../src/libraries/BN254.sol";
import {HashToCurve} from "../src/libraries/HashToCurve.sol";
import {Point, Points} from "../src/libraries/Points.sol";
import {Transcript} from "../src/libraries/Transcript.sol";
import {VoteLayout as At} from "../src/mandates/VoteLayout.sol";
import {VoteVerifier} from "../src/mandates/VoteVerifier.sol";
import {WeightProofs} from "../src/mandates/WeightProofs.sol";

/// @notice Each forgery here fails one check alone. Those that need a prover without `τ` are in the vectors.
contract VoteVerifierTest is PrivateVotesTest {
    using Points for uint256[];
    using VoteSimulator for VoteDraft;
    using Transcript for bytes32;

    uint256 private constant B1 = At.WEIGHT_PROOF + WeightProofs.B1;
    uint256 private constant P = At.WEIGHT_PROOF + WeightProofs.P;
    uint256 private constant Q = At.WEIGHT_PROOF + WeightProofs.Q;

    Poll private poll;

    function setUp() public {
        useReferenceString(4);
        useVoteVerifier();
        poll = Poll({
            mandates: address(1),
            governor: address(2),
            proposalId: 3,
            timepoint: 4,
            weights: InsecureSetup.base(4, 0).mul(50).toG1(),
            commitments: Points.u().mul(6).toG1(),
            seatsDigest: bytes32(uint256(5)),
            key: Points.ref(voteConstants.h).mul(7).toG1(),
            scope: voteVerifier.scope(address(2), 3),
            publishesTotals: false
        });
    }

    function test_kit_hasTheStringsThatItNames() public {
        uint16[5] memory seats = [4, 24, 192, 384, 1152];
        for (uint256 i; i < seats.length; ++i) {
            voteConstants = InsecureSetup.constants(seats[i], 0);
            useVoteVerifier();
            voteVerifier.verify(poll, _finish(_draft(1)));
        }
    }

    function test_constructor_refusesFewerThan64Seats() public {
        VoteConstants memory constants = voteConstants;
        constants.size = 48;
        vm.expectPartialRevert(IVoteVerifier.TooFewSeats.selector);
        new VoteVerifier(constants, constants.g);
    }

    function test_verify_returnsTheHashOfEachT() public view {
        uint256[] memory batch = joinVotes(_finish(_draft(1)), _finish(_draft(2)));
        bytes32[] memory nullifiers = voteVerifier.verify(poll, batch);
        assertEq(nullifiers.length, 2);
        assertEq(nullifiers[0], keccak256(abi.encode(poll.scope)));
        assertEq(nullifiers[1], Points.ref(poll.scope).mul(2).hash());
    }

    function test_scope_isNoShows() public view {
        bytes32 message = keccak256(abi.encode(Transcript.VOTE_SCOPE, block.chainid, address(2), 3));
        Point scope = Points.ref(poll.scope);
        assertFalse(scope.equals(HashToCurve.hash(abi.encode(message), Transcript.SCOPE_TO_CURVE)));
        assertFalse(scope.equals(Points.ref(voteVerifier.scope(address(2), 4))));
        assertFalse(scope.equals(Points.ref(voteVerifier.scope(address(3), 3))));
    }

    function test_verify_refusesNoVoteAndPartOfOne() public {
        _refuse(new uint256[](0), IVoteVerifier.WrongLength.selector);
        _refuse(joinVotes(_finish(_draft(1)), new uint256[](1)), IVoteVerifier.WrongLength.selector);
    }

    function test_verify_refusesAZeroNullifier() public {
        _refuse(_finish(_draft(0)), IVoteVerifier.ZeroNullifier.selector);
    }

    function test_holderProof_pinsMAndTAndEachCiphertext() public {
        uint256[8] memory places = [At.M, At.T, At.K, At.E, At.K_F, At.E_F, At.K_A, At.E_A];
        for (uint256 i; i < places.length; ++i) {
            // In an abstention, H9 and H10 hold whatever the points are.
            VoteDraft memory vote = VoteSimulator.draft(voteConstants, poll, 1, 50, [uint256(0), 0], 0);
            vote.words.g1(places[i]).add(Points.u());
            _refuse(_finish(vote), IVoteVerifier.InvalidHolderProof.selector);
        }
    }

    function test_holderProof_takesThreeChoicesAndNoOther() public {
        uint256[4] memory numbers = [0, 1, 2, BN254.R - 1];
        for (uint256 i; i < 16; ++i) {
            uint256[2] memory flags = [numbers[i / 4], numbers[i % 4]];
            uint256[] memory words = _finish(VoteSimulator.draft(voteConstants, poll, 1, 50, flags, 0));
            if (flags[0] + flags[1] <= 1) voteVerifier.verify(poll, words);
            else _refuse(words, IVoteVerifier.InvalidHolderProof.selector);
        }
    }

    function test_holderProof_refusesAWeightOfZero() public {
        VoteDraft memory vote = VoteSimulator.draft(voteConstants, poll, 1, 0, [uint256(1), 0], 0);
        _refuse(_finish(vote), IVoteVerifier.InvalidHolderProof.selector);
    }

    function test_lambda_coversThePoll() public {
        uint256[] memory words = _finish(_draft(1));
        Poll[10] memory others = [poll, poll, poll, poll, poll, poll, poll, poll, poll, poll];
        others[0].mandates = address(9);
        others[1].governor = address(9);
        others[2].proposalId = 9;
        others[3].timepoint = 9;
        others[4].weights = voteConstants.g;
        others[5].commitments = voteConstants.g;
        others[6].key = voteConstants.g;
        others[7].seatsDigest = 0;
        others[8].publishesTotals = true;
        for (uint256 i; i < others.length; ++i) {
            if (i == 9) vm.chainId(9);
            vm.expectRevert(IVoteVerifier.InvalidHolderProof.selector);
            voteVerifier.verify(others[i], words);
        }
    }

    function test_holderProof_coversEveryWord() public {
        for (uint256 i; i < At.WORDS; ++i) {
            uint256[] memory words = _finish(_draft(1));
            bool isInProofsPoints = i < At.WEIGHT_PROOF;
            words[i] ^= 1;
            _refuse(
                words, isInProofsPoints ? BN254.PrecompileFailed.selector : IVoteVerifier.InvalidHolderProof.selector
            );
        }
    }

    function test_v1_refusesAnotherQ() public {
        VoteDraft memory vote = _draft(1);
        vote.solve();
        vote.words.g1(Q).add(Points.u());
        _refuse(vote.prove(), IVoteVerifier.PairingCheckFailed.selector);
    }

    function test_v2_refusesWeightTakenFromP() public {
        _refuse(_finish(_inflated()), IVoteVerifier.PairingCheckFailed.selector);
    }

    function test_v3_refusesOtherBitsInB1() public {
        VoteDraft memory vote = _draft(1);
        vote.words.g1(B1).add(Points.u());
        _refuse(_finish(vote), IVoteVerifier.PairingCheckFailed.selector);
    }

    /// V2's error is `δ·g`, so a `Q` that is short of `weight·δ·g/Z` cancels it, if that weight can be foreseen.
    function test_fold_cannotBeForeseen() public {
        for (uint256 guess; guess < 4; ++guess) {
            VoteDraft memory vote = _inflated();
            vote.solve();
            bytes32 label = Transcript.VOTE_FOLD;
            bytes32 l = vote.transcript();
            uint256 weight = [
                1,
                Transcript.weight(label, 1),
                Transcript.weight(keccak256(abi.encode(label, l)), 1),
                Transcript.weight(keccak256(abi.encode(label, l.absorb(vote.words.g1(Q)))), 1)
            ][guess];
            uint256 factor = mulmod(weight, InsecureSetup.inverse(InsecureSetup.vanishing(4)), BN254.R);
            vote.words.g1(Q).addMul(Points.ref(voteConstants.g).negate(), factor);
            _refuse(vote.prove(), IVoteVerifier.PairingCheckFailed.selector);
        }
    }

    function test_batch_fallsWithAnyOneVote() public {
        _refuse(joinVotes(_finish(_draft(2)), _finish(_inflated())), IVoteVerifier.PairingCheckFailed.selector);
        _refuse(joinVotes(_finish(_inflated()), _finish(_draft(2))), IVoteVerifier.PairingCheckFailed.selector);
    }

    /// @dev One unit of weight has moved from `P` to `E`.
    function _inflated() private view returns (VoteDraft memory vote) {
        vote = VoteSimulator.draft(voteConstants, poll, 1, 51, [uint256(1), 0], 0);
        vote.words.g1(P).add(Points.ref(voteConstants.g).negate());
    }

    function _draft(uint256 rho) private view returns (VoteDraft memory) {
        return VoteSimulator.draft(voteConstants, poll, rho, 50, [uint256(1), 0], bytes32(rho));
    }

    function _finish(VoteDraft memory vote) private view returns (uint256[] memory) {
        vote.solve();
        return vote.prove();
    }

    function _refuse(uint256[] memory words, bytes4 refusal) private {
        vm.expectPartialRevert(refusal);
        voteVerifier.verify(poll, words);
    }
}
