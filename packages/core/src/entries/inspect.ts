import '../wiring.js';

export {
  buildDescription,
  describe,
  diagnose,
  explain,
  handlerData,
  overrideLevel,
  printout,
  traceRouting,
  tree,
  treeData,
  type Explanation,
  type Finding,
  type FindingCode,
  type FollowedRoutingStep,
  type HandlerData,
  type RoutingStep,
  type TraceOptions,
  type TreeData,
  type TreeNode,
} from '../inspect/index.js';
