// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IGovernor} from "@openzeppelin/contracts/governance/IGovernor.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {HeadcountGovernor} from "../src/examples/HeadcountGovernor.sol";
import {StakeGovernor} from "../src/examples/StakeGovernor.sol";
import {GovernorCredentials} from "../src/governance/GovernorCredentials.sol";
import {EpochStatus} from "../src/interfaces/IRegistry.sol";
import {Policy} from "../src/interfaces/IShowVerifier.sol";
import {ShowVerifier} from "../src/verifier/ShowVerifier.sol";
import {DaoFixture} from "./utils/DaoFixture.sol";
import {IdealVerifier} from "./utils/IdealVerifier.sol";
import {Registration} from "./utils/Vectors.sol";

/// @notice A coordinator that seals whom it likes, when it likes, or never, among ten accounts that hold the whole
/// supply and move it about. Seven are issuers. The registry, the token, the timelock and both Governors are real.
contract HostileCoordinator is DaoFixture {
    uint256 private constant QUORUM_PERCENT = 80;
    uint256 private constant FLOOR_PERCENT = 25;
    address private constant SUCCESSOR = address(0x5CC);

    /// @notice How many shows and plain votes have counted.
    uint256 public counted;

    StakeGovernor private stake;
    HeadcountGovernor private heads;
    address[] private _accounts;
    bytes[] private _issuers;
    uint256[] private _stakeProposals;
    uint256[] private _headProposals;
    /// @dev Kept apart from the Governor's own books: whose stake a vote has used.
    mapping(uint256 proposalId => mapping(address account => bool)) private _used;

    function start() external {
        _deployAndSeal(1);
        Registration[] memory issuers = _registryVector().issuers;
        for (uint256 i; i < issuers.length; ++i) {
            _accounts.push(issuers[i].owner);
            _issuers.push(abi.encode(issuers[i]));
        }
        _accounts.push(_registration("a newcomer").owner);
        _accounts.push(makeAddr("a holder"));
        _accounts.push(makeAddr("another holder"));
        for (uint256 i; i < _accounts.length; ++i) {
            _setWeight(_accounts[i], 0);
        }
        // None of these is a whole number of units.
        for (uint256 i; i < _accounts.length; ++i) {
            _setWeight(_accounts[i], i == 9 ? token.balanceOf(address(this)) : 97 * UNIT + i + 1);
        }

        verifier = ShowVerifier(address(new IdealVerifier(registry)));
        stake = _stakeGovernor(1, QUORUM_PERCENT);
        heads = _headcountGovernor(51, 1);
        registry.grantRole(ADMIN_ROLE, address(timelock));
        registry.grantRole(ADMIN_ROLE, address(heads));
        registry.renounceRole(ADMIN_ROLE, address(this));
        timelock.renounceRole(ADMIN_ROLE, address(this));
        runEpoch(type(uint8).max, 0);
        propose();
    }

    function wait(uint256 seconds_) external {
        skip(seconds_ % 10 days);
        _nextBlock();
    }

    function moveTokens(uint256 from, uint256 to, uint256 amount) external {
        address sender = _account(from);
        amount %= token.balanceOf(sender) + 1;
        vm.prank(sender);
        assertTrue(token.transfer(_account(to), amount));
        _nextBlock();
    }

    /// @dev Slot 0's owner leaves, and the newcomer takes its place.
    function changeHands() external {
        if (_accounts[0] != abi.decode(_issuers[0], (Registration)).owner) return;
        Registration memory newcomer = _registration("a newcomer in slot 0");
        if (token.balanceOf(newcomer.owner) < UNIT) return;
        vm.prank(_accounts[0]);
        registry.resign();
        _register(newcomer);
        vm.prank(newcomer.owner);
        registry.setServiceKey(vm.addr(SERVICE_KEY));
        _issuers[0] = abi.encode(newcomer);
    }

    /// @dev Any holder, with any of the epoch's issuers behind it, claims all of their weight or less.
    function voteByShow(uint256 proposal, uint8 backers, uint8 shortfall, uint8 support) external {
        uint256 id = _stakeProposals[proposal % _stakeProposals.length];
        (uint64 epoch,) = stake.proposalTerms(id);
        uint256[] memory bitmap = registry.admitted(epoch);
        bitmap[0] &= backers;
        uint256 weight = registry.weightOf(epoch, bitmap);
        uint256[] memory show = new uint256[](2);
        show[0] = bitmap[0];
        show[1] = weight - Math.min(weight, shortfall % 4);
        try stake.castVoteWithShow(id, support % 3, show) {
            ++counted;
            for (uint16 slot; slot < _issuers.length; ++slot) {
                (address owner,) = registry.tenant(slot, epoch);
                if (bitmap[0] >> slot & 1 == 1) _used[id][owner] = true;
            }
        } catch {}
    }

    function votePlain(uint256 proposal, uint256 account, uint8 support) external {
        uint256 id = _stakeProposals[proposal % _stakeProposals.length];
        vm.prank(_account(account));
        try stake.castVote(id, support % 3) {
            ++counted;
            _used[id][_account(account)] = true;
        } catch {}
    }

    /// @dev Opens an epoch and admits the slots in `chosen`. Then it seals it, abandons it, or leaves it open.
    function runEpoch(uint8 chosen, uint8 ending) public {
        uint64 epoch = registry.epochCount();
        if (registry.epochInfo(epoch).status == EpochStatus.Open) registry.abandon(epoch);
        epoch = registry.openEpoch();
        for (uint256 slot; slot < _issuers.length; ++slot) {
            if (chosen >> slot & 1 == 1) _admitWith(abi.decode(_issuers[slot], (Registration)), epoch);
        }
        if (ending % 4 == 3) return;
        if (ending % 4 == 2 || registry.epochInfo(epoch).issuers == 0) registry.abandon(epoch);
        else registry.seal(epoch);
        _nextBlock();
    }

    /// @dev A tally of stake always takes it. Three of each kind are followed at a time.
    function propose() public {
        bytes memory data = abi.encode(vm.getBlockNumber());
        _remember(_stakeProposals, _propose(stake, data));
        (address[] memory targets, uint256[] memory values, bytes[] memory calldatas) = _actions(address(0), data);
        try heads.propose(targets, values, calldatas, "") returns (uint256 id) {
            _remember(_headProposals, id);
        } catch {}
    }

    /// @notice A bare majority votes for a recovery, and everyone else against it. The caller undoes this.
    function assertAMajorityRecovers(bool byHeads) external {
        GovernorCredentials governor = byHeads ? GovernorCredentials(heads) : stake;
        Proposal memory proposal = _recovery(address(this), SUCCESSOR);
        uint256 id = _open(governor, proposal);
        uint256 inFavour;
        for (uint256 i; i < _accounts.length; ++i) {
            address account = _account(id % _accounts.length + i);
            if (2 * inFavour > SUPPLY) _plain(governor, id, account, AGAINST);
            else inFavour += _plain(governor, id, account, FOR);
        }
        _enact(governor, proposal);
        assertFalse(registry.hasRole(COORDINATOR_ROLE, address(this)));
        assertTrue(registry.hasRole(COORDINATOR_ROLE, SUCCESSOR));
    }

    /// @notice Every account whose stake no vote has used now votes, in full. The caller undoes this.
    function assertNoStakeLosesItsVote() external {
        for (uint256 p; p < _stakeProposals.length; ++p) {
            uint256 id = _stakeProposals[p];
            assertTrue(stake.state(id) == IGovernor.ProposalState.Active);
            assertEq(stake.proposalQuorum(id), SUPPLY * QUORUM_PERCENT / 100);
            for (uint256 i; i < _accounts.length; ++i) {
                if (_used[id][_accounts[i]]) continue;
                assertEq(_plain(stake, id, _accounts[i], FOR), _stakeOn(id, _accounts[i]));
            }
        }
        for (uint256 p; p < _headProposals.length; ++p) {
            (, Policy memory policy) = heads.proposalTerms(_headProposals[p]);
            assertGe(policy.threshold * UNIT, SUPPLY * FLOOR_PERCENT / 100);
        }
    }

    /// @notice The stakes at one timepoint are the supply, and the tally is at most those that were used.
    function assertNoTokenCountsTwice() external view {
        for (uint256 p; p < _stakeProposals.length; ++p) {
            uint256 id = _stakeProposals[p];
            uint256 usedStake;
            uint256 allStake;
            for (uint256 i; i < _accounts.length; ++i) {
                address account = _accounts[i];
                assertEq(stake.hasVoted(id, account), _used[id][account]);
                allStake += _stakeOn(id, account);
                if (_used[id][account]) usedStake += _stakeOn(id, account);
            }
            (uint256 against, uint256 inFavour, uint256 abstain) = stake.proposalVotes(id);
            assertLe(against + inFavour + abstain, usedStake);
            assertEq(allStake, SUPPLY);
        }
    }

    function _remember(uint256[] storage proposals, uint256 id) private {
        if (proposals.length < 3) proposals.push(id);
        else proposals[id % 3] = id;
    }

    function _stakeOn(uint256 id, address account) private view returns (uint256) {
        return token.getPastVotes(account, stake.proposalTimepoint(id));
    }

    function _account(uint256 choice) private view returns (address) {
        return _accounts[choice % _accounts.length];
    }
}

contract HostileCoordinatorInvariantTest is DaoFixture {
    HostileCoordinator private handler;

    function setUp() public {
        handler = new HostileCoordinator();
        handler.start();
        bytes4[] memory actions = new bytes4[](9);
        actions[0] = handler.runEpoch.selector;
        actions[1] = handler.wait.selector;
        actions[2] = handler.moveTokens.selector;
        actions[3] = handler.changeHands.selector;
        actions[4] = handler.propose.selector;
        // Listed twice, so that the fuzzer votes more often than it does anything else.
        actions[5] = handler.voteByShow.selector;
        actions[6] = handler.voteByShow.selector;
        actions[7] = handler.votePlain.selector;
        actions[8] = handler.votePlain.selector;
        targetSelector(FuzzSelector({addr: address(handler), selectors: actions}));
        targetContract(address(handler));
    }

    /// @dev The three share one campaign, which would otherwise be run once for each.
    function invariant_tokensCountOnce_noVoteOrFloorIsLost_andAMajorityRecovers() public {
        handler.assertNoTokenCountsTwice();
        uint256 before = vm.snapshotState();
        handler.assertNoStakeLosesItsVote();
        vm.revertToState(before);
        handler.assertAMajorityRecovers(false);
        vm.revertToState(before);
        handler.assertAMajorityRecovers(true);
        vm.revertToStateAndDelete(before);
    }

    function afterInvariant() public view {
        assertGt(handler.counted(), 0, "no vote counted, so the run showed nothing");
    }
}
