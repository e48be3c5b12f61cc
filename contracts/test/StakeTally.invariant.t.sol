// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {StakeGovernor} from "../src/examples/StakeGovernor.sol";
import {Ballot} from "../src/interfaces/IBallotBox.sol";
import {Admission} from "../src/interfaces/IRegistry.sol";
import {DaoFixture} from "./utils/DaoFixture.sol";
import {Registration, ShowCase} from "./utils/Vectors.sol";

/// @notice Plays everyone against a real Governor, verifier, registry and token. Every issuer backs
/// several of the holders, and any show is tried on any proposal, whatever its epoch.
contract StakeTallyHandler is DaoFixture {
    /// @notice One proposal's amounts, all in stake.
    struct Totals {
        uint256 tally;
        uint256 spent; // of the accounts that have voted, by a show or in plain
        uint256 slots; // of the slots that are marked as spent
        uint256 epoch; // of all issuers in the proposal's epoch
    }

    StakeGovernor public governor;
    uint256[] public proposals;
    uint256 public counted;

    bytes[] private _namedShows;
    bytes[] private _sentBallots;
    bytes private _admissions;
    address[] private _owners;

    function start() external {
        _deployAndSeal(1);
        governor = _stakeGovernor(1, 10);
        ShowCase[] memory cases = _shows();
        for (uint256 i; i < cases.length; ++i) {
            if (cases[i].policy.named) _namedShows.push(abi.encode(cases[i]));
        }
        for (uint16 slot; slot < 7; ++slot) {
            (address owner,) = registry.tenant(slot, 1);
            _owners.push(owner);
        }
        _owners.push(_registration("a newcomer").owner);
        propose();
    }

    function vote(uint256 proposal, uint256 show, uint8 support) external {
        ShowCase memory showCase = abi.decode(_namedShows[show % _namedShows.length], (ShowCase));
        if (showCase.context.epoch > registry.latestSealed()) return;
        Ballot memory ballot = _ballot(governor, proposals[proposal % proposals.length], support % 3, showCase);
        _sentBallots.push(abi.encode(ballot));
        try governor.castVoteWithShow(ballot.proposalId, ballot.support, ballot.show) {
            ++counted;
        } catch {}
    }

    function votePlain(uint256 proposal, uint256 owner, uint8 support) external {
        vm.prank(_owners[owner % _owners.length]);
        try governor.castVote(proposals[proposal % proposals.length], support % 3) {} catch {}
    }

    /// @dev Earlier votes again, in another order and with repeats, whether they counted or not.
    function replay(uint8[3] calldata picks) external {
        if (_sentBallots.length == 0) return;
        Ballot[] memory ballots = new Ballot[](1 + picks[0] % 3);
        for (uint256 i; i < ballots.length; ++i) {
            ballots[i] = abi.decode(_sentBallots[picks[i] % _sentBallots.length], (Ballot));
        }
        try governor.castVotesWithShows(ballots) {} catch {}
    }

    function moveTokens(uint256 from, uint256 to, uint256 amount) external {
        address sender = _owners[from % _owners.length];
        address recipient = _owners[to % _owners.length];
        amount %= token.balanceOf(sender) + 1;
        vm.prank(sender);
        assertTrue(token.transfer(recipient, amount));
        vm.roll(vm.getBlockNumber() + 1);
    }

    /// @dev Opens epoch 2, or seals it, or in the middle of it changes a slot's keys or owner.
    function advance(uint256 choice) external {
        if (registry.epochCount() == 1) {
            (, Admission[] memory admissions) = _openNext();
            _admissions = abi.encode(admissions);
        } else if (registry.latestSealed() == 1 && choice % 2 == 0) {
            registry.admit(2, abi.decode(_admissions, (Admission[])));
            registry.seal(2);
        } else {
            string[3] memory changes = ["new keys in slot 0", "a newcomer in slot 0", "slot 0's owner in the free slot"];
            Registration memory registration = _registration(changes[choice % 3]);
            vm.prank(_owners[0]);
            try registry.resign() {} catch {}
            _setWeight(registration.owner, 50 * UNIT);
            vm.prank(registration.owner);
            try registry.register(
                registration.slot, registration.keys, registration.commitment, registration.bases, registration.proof
            ) {}
                catch {}
        }
    }

    function propose() public {
        if (proposals.length < 4) proposals.push(_propose(governor, abi.encode(proposals.length)));
    }

    /// @dev One row for each proposal.
    function totals() external view returns (Totals[] memory rows) {
        rows = new Totals[](proposals.length);
        for (uint256 i; i < rows.length; ++i) {
            (uint64 epoch,) = governor.proposalTerms(proposals[i]);
            (uint256 against, uint256 inFavour, uint256 abstain) = governor.proposalVotes(proposals[i]);
            uint256[] memory spent = new uint256[](1);
            spent[0] = governor.spentBackers(proposals[i], 0);
            rows[i] = Totals({
                tally: against + inFavour + abstain,
                spent: _stakeThatVoted(proposals[i]),
                slots: registry.weightOf(epoch, spent) * UNIT,
                epoch: registry.epochInfo(epoch).totalWeight * UNIT
            });
        }
    }

    function _stakeThatVoted(uint256 id) private view returns (uint256 stake) {
        for (uint256 i; i < _owners.length; ++i) {
            if (governor.hasVoted(id, _owners[i])) {
                stake += token.getPastVotes(_owners[i], governor.proposalTimepoint(id));
            }
        }
    }
}

contract StakeTallyInvariantTest is DaoFixture {
    StakeTallyHandler private handler;

    function setUp() public {
        handler = new StakeTallyHandler();
        handler.start();
        bytes4[] memory actions = new bytes4[](8);
        // Listed three times, so that the fuzzer votes more often than it does anything else.
        actions[0] = handler.vote.selector;
        actions[1] = handler.vote.selector;
        actions[2] = handler.vote.selector;
        actions[3] = handler.replay.selector;
        actions[4] = handler.moveTokens.selector;
        actions[5] = handler.advance.selector;
        actions[6] = handler.propose.selector;
        actions[7] = handler.votePlain.selector;
        targetSelector(FuzzSelector({addr: address(handler), selectors: actions}));
        targetContract(address(handler));
    }

    function invariant_noStakeCountsTwice() public view {
        StakeTallyHandler.Totals[] memory rows = handler.totals();
        for (uint256 i; i < rows.length; ++i) {
            assertLe(rows[i].tally, rows[i].spent, "the tally exceeds the stake that has voted");
            assertLe(rows[i].slots, rows[i].epoch, "the spent backers outweigh the pinned epoch");
        }
    }

    function afterInvariant() public view {
        assertGt(handler.counted(), 0, "no vote counted, so the run showed nothing");
    }
}
