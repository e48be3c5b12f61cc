// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Vm} from "forge-std/Vm.sol";
import {InsecureSetup} from "../kit/InsecureSetup.sol";
import {PrivateVotesTest} from "../kit/PrivateVotesTest.sol";
import {VoteDraft, VoteSimulator} from "../kit/VoteSimulator.sol";
import {Opening, SealedVote} from "../src/interfaces/ICommittees.sol";
import {Mandate} from "../src/interfaces/IMandates.sol";
import {Phase} from "../src/interfaces/IPrivateBallotBox.sol";
import {Poll} from "../src/interfaces/IVoteVerifier.sol";
import {G1} from "../src/libraries/BN254.sol";
import {Points} from "../src/libraries/Points.sol";
import {VoteLayout as At} from "../src/mandates/VoteLayout.sol";

/// @notice The gas of whole transactions, and the room that a Governor has left.
/// forge-config: default.isolate = true
contract PrivateCostsTest is PrivateVotesTest {
    uint256 private constant TRANSACTION_CAP = 16_777_216;
    /// @dev The largest that geth's pool takes.
    uint256 private constant TRANSACTION_BYTES = 128 * 1024;
    uint256 private constant BATCH = 16;

    function test_gas_ofOnePrivateVote_inTenLines() public {
        usePrivateVotes(192);
        appointCommittee(3, 5);
        giveMandate(stakeholder("alice", 50_000), "delegate");
        uint256 id = proposeAndSnapshot("Pay the auditors");
        uint256 gas = castPrivateVotes(id, privateVote(id, "delegate", FOR));
        emit log_named_uint("one private vote", gas);
        assertLe(gas, 420_000);
    }

    function test_gas_ofABatchAndItsOpening() public {
        usePrivateVotes(24);
        appointCommittee(3, 5);
        for (uint256 i; i < 17; ++i) {
            giveMandate(stakeholder(vm.toString(i), 1000 + i), vm.toString(i));
        }
        uint256 id = proposeAndSnapshot("");
        uint256 alone = castPrivateVotes(id, privateVote(id, "16", FOR));
        uint256[] memory batch;
        for (uint8 i; i < 16; ++i) {
            batch = joinVotes(batch, privateVote(id, vm.toString(i), i % 3));
        }
        _expect("one private vote, at 24 seats", alone, 420_000);
        _expect("each of a batch of 16", castPrivateVotes(id, batch) / 16, 235_000);

        // Trustees 1, 2 and 3 would cost less, as one of their coefficients is 1.
        mine(100);
        governor.openTally(id, makeOpening(id, 3));
        _expect("opening 17 votes with 3 of 5", vm.lastCallGas().gasTotalUsed, 500_000);
    }

    /// One seat stands in for 1,152: the kit can make a vote for any secret, and the opening reads no seat.
    function test_gas_ofTheLargestOpening() public {
        usePrivateVotes(4);
        appointCommittee(32, 32);
        giveMandate(stakeholder("alice", 50_000), "delegate");
        uint256 id = proposeAndSnapshot("");
        vm.pauseGasMetering();
        Poll memory poll = governor.privateTerms(id).poll;
        SealedVote[] memory votes = new SealedVote[](1152);
        for (uint256 first; first < votes.length; first += BATCH) {
            SealedVote[BATCH] memory batch = this.castBatch(poll, first + 1);
            for (uint256 i; i < BATCH; ++i) {
                votes[first + i] = batch[i];
            }
        }
        mine(100);
        Opening memory opening = makeOpening(id, 1);
        opening.votes = votes;
        opening.totals = [uint256(384), 384, 384];
        G1[3] memory sums = VoteSimulator.sums(votes);
        bytes32 attempt = committees.committeeOf(1).attempt;
        bytes32 digest = governor.privateTerms(id).votesDigest;
        for (uint8 i = 1; i <= 32; ++i) {
            opening.shares[i - 1] = VoteSimulator.share(i, VoteSimulator.secretShare(attempt, 32, i), sums, digest);
        }
        uint256 whole = vm.snapshotState();
        vm.resumeGasMetering();
        governor.openTally(id, opening);
        _expect("opening 1,152 votes with 32 of 32", vm.lastCallGas().gasTotalUsed, TRANSACTION_CAP);

        // That fits a block, but no node would pass it on. In stretches, each transaction is small enough.
        assertGt(abi.encodeCall(governor.openTally, (id, opening)).length, TRANSACTION_BYTES);
        vm.revertToState(whole);
        opening.votes = new SealedVote[](384);
        for (uint256 stretch; stretch < 3; ++stretch) {
            for (uint256 i; i < 384; ++i) {
                opening.votes[i] = votes[384 * stretch + i];
            }
            if (stretch < 2) opening.from = committees.addUp(address(governor), id, opening.from, opening.votes);
        }
        _expect(
            "the bytes of its last stretch", abi.encodeCall(governor.openTally, (id, opening)).length, TRANSACTION_BYTES
        );
        governor.openTally(id, opening);
        assertEq(uint8(governor.privateTerms(id).phase), uint8(Phase.Counted));
    }

    function test_gas_ofAMandateAt192() public {
        useMandates(192, address(this));
        address alice = stakeholder("alice", 1000);
        _expect("first mandate, at 192 seats", giveMandate(alice, "delegate"), 2_100_000);
        mine(1);
        _expect("replacing it", giveMandate(alice, "another"), 2_100_000);
    }

    function test_gas_ofAMandateAt1152() public {
        useMandates(1152, address(this));
        _expect("first mandate, at 1,152 seats", giveMandate(stakeholder("alice", 1000), "delegate"), TRANSACTION_CAP);
    }

    function test_gas_ofASnapshot() public {
        useMandates(192, address(this));
        // Mandates of zeros are quick to make, and cost a snapshot as much as any.
        vm.pauseGasMetering();
        Mandate memory mandate;
        mandate.ephemeral = Points.u().toG1();
        mandate.hints = new uint256[](2 * 191);
        for (; mandate.seat < 128; ++mandate.seat) {
            mandate.base = InsecureSetup.base(192, mandate.seat).toG1();
            mandate.path = seatBasePath(mandate.seat);
            address owner = stakeholder(vm.toString(mandate.seat), 1000);
            vm.prank(owner);
            mandates.give(mandate);
        }
        vm.resumeGasMetering();
        mine(1);
        bool complete = mandates.snapshot(token.clock() - 1, 128);
        _expect("snapshot, for each of 128 seats", vm.lastCallGas().gasTotalUsed / 128, 30_000);
        assertTrue(complete);
    }

    function test_gas_aVoteWritesOneFreshSlot() public {
        usePrivateVotes(4);
        appointCommittee(1, 1);
        giveMandate(stakeholder("alice", 1000), "delegate");
        uint256 id = proposeAndSnapshot("");
        uint256[] memory vote = privateVote(id, "delegate", FOR);

        vm.startStateDiffRecording();
        governor.castPrivateVotes(id, vote);
        Vm.AccountAccess[] memory calls = vm.stopAndReturnStateDiff();
        uint256 fresh = 0;
        for (uint256 i; i < calls.length; ++i) {
            for (uint256 j; j < calls[i].storageAccesses.length; ++j) {
                Vm.StorageAccess memory access = calls[i].storageAccesses[j];
                if (access.isWrite && access.previousValue == 0 && access.newValue != 0) ++fresh;
            }
        }
        assertEq(fresh, 1);
    }

    function test_size_leavesThreeKilobytes() public {
        usePrivateVotes(4);
        _expect("PrivateGovernor's bytes", address(governor).code.length, 24_576 - 3072);
    }

    /// @dev Casts one unit for each of the next delegates. It is a call of its own, so that the memory of a thousand
    /// votes does not add up.
    function castBatch(Poll memory poll, uint256 firstRho) external returns (SealedVote[BATCH] memory batch) {
        uint256[] memory words = new uint256[](BATCH * At.WORDS);
        for (uint256 i; i < BATCH; ++i) {
            uint256 rho = firstRho + i;
            VoteDraft memory draft = VoteSimulator.draft(voteConstants, poll, rho, 1, bytes32(rho));
            batch[i].choice = [AGAINST, FOR, ABSTAIN][rho % 3];
            draft.words[At.CHOICE] = batch[i].choice;
            VoteSimulator.solve(draft);
            uint256[] memory vote = VoteSimulator.prove(draft);
            batch[i].k = Points.g1(vote, At.K).toG1();
            batch[i].e = Points.g1(vote, At.E).toG1();
            for (uint256 j; j < At.WORDS; ++j) {
                words[i * At.WORDS + j] = vote[j];
            }
        }
        governor.castPrivateVotes(poll.proposalId, words);
    }

    function _expect(string memory what, uint256 amount, uint256 most) private {
        emit log_named_uint(what, amount);
        assertLe(amount, most, what);
    }
}
